package taba.reference;

import java.util.List;
import taba.reference.arereverses.Rev2ReverseSecond;
import taba.reference.arereverses.Rev2V1;
import taba.reference.arereverses.Rev2V1FoldLeft;
import taba.reference.arereverses.Rev2V1Refunctionalized;
import taba.reference.arereverses.Rev2V2;
import taba.reference.arereverses.Rev2V3;
import taba.reference.arereverses.Rev2V3Defunctionalized;
import taba.reference.arereverses.Rev2V3Dispatch;
import taba.reference.arereverses.Rev2V4;
import taba.reference.arereverses.Rev2V4Exception;
import taba.reference.arereverses.Rev2V5;
import taba.reference.arereverses.Rev2W1;
import taba.reference.arereverses.Rev2W2;
import taba.reference.arereverses.Rev2W3;
import taba.reference.arereverses.Rev2W4;
import taba.reference.arereverses.Rev2W5;
import taba.reference.beta.BetaContinuation;
import taba.reference.beta.BetaDirect;
import taba.reference.beta.BetaStack;
import taba.reference.catalan.CatalanDirect;
import taba.reference.catalan.CatalanFold;
import taba.reference.catalan.CatalanReversed;
import taba.reference.commonsuffix.CompareOnTheWayBack;
import taba.reference.commonsuffix.ThereForthAgain;
import taba.reference.convolve.Cnv1Cb;
import taba.reference.convolve.Cnv1CbLfi;
import taba.reference.convolve.Cnv1Exception;
import taba.reference.convolve.Cnv1Fo;
import taba.reference.convolve.Cnv1FoLfi;
import taba.reference.convolve.Cnv1FoldLeft;
import taba.reference.convolve.Cnv2Cb;
import taba.reference.convolve.Cnv2CbLfi;
import taba.reference.convolve.Cnv2Fo;
import taba.reference.convolve.Cnv2FoLfi;
import taba.reference.convolve.Cnv2FoldLeft;
import taba.reference.convolve.Cnw1Cb;
import taba.reference.convolve.Cnw1CbLfi;
import taba.reference.convolve.Cnw1Exception;
import taba.reference.convolve.Cnw1Fo;
import taba.reference.convolve.Cnw1FoLfi;
import taba.reference.convolve.Cnw2Cb;
import taba.reference.convolve.Cnw2CbLfi;
import taba.reference.convolve.Cnw2Fo;
import taba.reference.convolve.Cnw2FoLfi;
import taba.reference.deconvolve.DeconvolveDirect;
import taba.reference.deconvolve.DeconvolveFold;
import taba.reference.deconvolve.DeconvolveTwoFolds;
import taba.reference.diagonals.CartesianDirect;
import taba.reference.diagonals.CartesianReversed;
import taba.reference.diagonals.MultiplyDirect;
import taba.reference.diagonals.MultiplyReversed;
import taba.reference.eta.EtaIndicesContinuation;
import taba.reference.eta.EtaIndicesCounter;
import taba.reference.eta.EtaLevelsDirect;
import taba.reference.eta.EtaNamesException;
import taba.reference.eta.EtaNamesOption;
import taba.reference.firstandlast.FirstAndLastGlobal;
import taba.reference.firstandlast.FirstAndLastGlobalFused;
import taba.reference.firstandlast.FirstAndLastLocal;
import taba.reference.firstandlast.FirstAndLastLocalFused;
import taba.reference.index.IndexContinuation;
import taba.reference.index.IndexDirect;
import taba.reference.index.IndexException;
import taba.reference.index.IndexLengthNth;
import taba.reference.index.IndexLengthReverseNth;
import taba.reference.index.IndexOneContinuation;
import taba.reference.index.IndexSplitContinuation;
import taba.reference.index.IndexTafa;
import taba.reference.index.IndexTafaFused;
import taba.reference.isselfconvolution.IsSelfCnvDirect;
import taba.reference.isselfconvolution.IsSelfCnvFlipped;
import taba.reference.isselfconvolution.IsSelfCnvFold;
import taba.reference.mobile.BalancedContinuation;
import taba.reference.palindrome.PalindromeContinuation;
import taba.reference.palindrome.PalindromeDirect;
import taba.reference.palindrome.PalindromeReversed;
import taba.reference.prefixes.PrefixesDelimited;
import taba.reference.prefixes.PrefixesFold;
import taba.reference.prefixes.PrefixesTwoLayers;
import taba.reference.reverse.ReverseAccumulator;
import taba.reference.reverse.ReverseContinuation;
import taba.reference.reverse.ReverseDirect;
import taba.reference.reverse.ReverseFoldLeft;
import taba.reference.reverse.ReverseFoldRight;
import taba.reference.selfconvolve.SelfCnvContinuation;
import taba.reference.selfconvolve.SelfCnvDirect;
import taba.reference.selfconvolve.SelfCnvFold;
import taba.reference.selfconvolve.SelfCnvFoldContinuation;
import taba.reference.selfconvolve.SelfCnvZip;
import taba.reference.stutter.StutterContinuation;
import taba.reference.stutter.StutterExpected;
import taba.reference.stutter.StutterOnFirst;
import taba.reference.stutter.StutterOnSecond;
import taba.reference.swap.EvensEvenContinuation;
import taba.reference.swap.EvensEvenDirect;
import taba.reference.swap.EvensEvenTwoPasses;
import taba.reference.swap.EvensOddContinuation;
import taba.reference.swap.EvensOddDirect;
import taba.reference.swap.EvensOddTwoPasses;
import taba.reference.swap.OddsEvenContinuation;
import taba.reference.swap.OddsEvenDirect;
import taba.reference.swap.OddsEvenTwoPasses;
import taba.reference.swap.OddsOddContinuation;
import taba.reference.swap.OddsOddDirect;
import taba.reference.swap.OddsOddTwoPasses;
import taba.reference.unequal.ConvolvePrefixesContinuation;
import taba.reference.unequal.ConvolveSuffixesContinuation;
import taba.spi.ReferenceProvider;

/**
 * Every reference program. An exercise's first solution is the one that students are compared with.
 */
public final class ArticlePrograms implements ReferenceProvider {
  @Override
  public List<Class<?>> references() {
    return List.of(
        SelfCnvDirect.class,
        SelfCnvContinuation.class,
        SelfCnvFold.class,
        SelfCnvFoldContinuation.class,
        SelfCnvZip.class,
        Cnv1Cb.class,
        Cnv1CbLfi.class,
        Cnv1Fo.class,
        Cnv1FoLfi.class,
        Cnv1FoldLeft.class,
        Cnv1Exception.class,
        Cnv2Cb.class,
        Cnv2CbLfi.class,
        Cnv2Fo.class,
        Cnv2FoLfi.class,
        Cnv2FoldLeft.class,
        Cnw1Cb.class,
        Cnw1CbLfi.class,
        Cnw1Fo.class,
        Cnw1FoLfi.class,
        Cnw1Exception.class,
        Cnw2Cb.class,
        Cnw2CbLfi.class,
        Cnw2Fo.class,
        Cnw2FoLfi.class,
        EtaNamesOption.class,
        EtaLevelsDirect.class,
        EtaIndicesContinuation.class,
        EtaNamesException.class,
        EtaIndicesCounter.class,
        ThereForthAgain.class,
        CompareOnTheWayBack.class,
        ConvolvePrefixesContinuation.class,
        ConvolveSuffixesContinuation.class,
        BalancedContinuation.class,
        PrefixesDelimited.class,
        PrefixesFold.class,
        PrefixesTwoLayers.class,
        ReverseDirect.class,
        ReverseFoldRight.class,
        ReverseFoldLeft.class,
        ReverseAccumulator.class,
        ReverseContinuation.class,
        IsSelfCnvDirect.class,
        IsSelfCnvFold.class,
        IsSelfCnvFlipped.class,
        DeconvolveDirect.class,
        DeconvolveFold.class,
        DeconvolveTwoFolds.class,
        EvensOddDirect.class,
        OddsOddDirect.class,
        EvensEvenDirect.class,
        OddsEvenDirect.class,
        EvensOddContinuation.class,
        EvensOddTwoPasses.class,
        OddsOddContinuation.class,
        OddsOddTwoPasses.class,
        EvensEvenContinuation.class,
        EvensEvenTwoPasses.class,
        OddsEvenContinuation.class,
        OddsEvenTwoPasses.class,
        StutterOnFirst.class,
        StutterOnSecond.class,
        StutterContinuation.class,
        StutterExpected.class,
        PalindromeDirect.class,
        PalindromeContinuation.class,
        PalindromeReversed.class,
        CatalanDirect.class,
        CatalanFold.class,
        CatalanReversed.class,
        MultiplyDirect.class,
        CartesianDirect.class,
        MultiplyReversed.class,
        CartesianReversed.class,
        BetaDirect.class,
        BetaContinuation.class,
        BetaStack.class,
        Rev2ReverseSecond.class,
        Rev2V1.class,
        Rev2V2.class,
        Rev2V3.class,
        Rev2V4.class,
        Rev2V4Exception.class,
        Rev2V5.class,
        Rev2W5.class,
        Rev2W4.class,
        Rev2W3.class,
        Rev2W2.class,
        Rev2W1.class,
        Rev2V3Dispatch.class,
        Rev2V3Defunctionalized.class,
        Rev2V1Refunctionalized.class,
        Rev2V1FoldLeft.class,
        IndexLengthReverseNth.class,
        IndexLengthNth.class,
        IndexDirect.class,
        IndexTafa.class,
        IndexTafaFused.class,
        IndexContinuation.class,
        IndexSplitContinuation.class,
        IndexOneContinuation.class,
        IndexException.class,
        FirstAndLastLocal.class,
        FirstAndLastGlobal.class,
        FirstAndLastLocalFused.class,
        FirstAndLastGlobalFused.class);
  }
}
