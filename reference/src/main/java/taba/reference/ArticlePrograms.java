package taba.reference;

import java.util.List;
import taba.reference.arereverses.Rev2V4;
import taba.reference.beta.BetaDirect;
import taba.reference.catalan.CatalanDirect;
import taba.reference.commonsuffix.ThereForthAgain;
import taba.reference.convolve.Cnv1Cb;
import taba.reference.deconvolve.DeconvolveDirect;
import taba.reference.diagonals.CartesianDirect;
import taba.reference.diagonals.MultiplyDirect;
import taba.reference.eta.EtaIndicesContinuation;
import taba.reference.eta.EtaLevelsDirect;
import taba.reference.eta.EtaNamesOption;
import taba.reference.firstandlast.FirstAndLastGlobalFused;
import taba.reference.index.IndexDirect;
import taba.reference.isselfconvolution.IsSelfCnvDirect;
import taba.reference.mobile.BalancedContinuation;
import taba.reference.palindrome.PalindromeDirect;
import taba.reference.prefixes.PrefixesDelimited;
import taba.reference.reverse.ReverseDirect;
import taba.reference.selfconvolve.SelfCnvDirect;
import taba.reference.stutter.StutterOnFirst;
import taba.reference.swap.EvensEvenDirect;
import taba.reference.swap.EvensOddDirect;
import taba.reference.swap.OddsEvenDirect;
import taba.reference.swap.OddsOddDirect;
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
        Rev2V4.class,
        Cnv1Cb.class,
        EtaNamesOption.class,
        EtaLevelsDirect.class,
        EtaIndicesContinuation.class,
        IndexDirect.class,
        ThereForthAgain.class,
        ConvolvePrefixesContinuation.class,
        ConvolveSuffixesContinuation.class,
        FirstAndLastGlobalFused.class,
        BalancedContinuation.class,
        PrefixesDelimited.class,
        ReverseDirect.class,
        IsSelfCnvDirect.class,
        DeconvolveDirect.class,
        EvensOddDirect.class,
        OddsOddDirect.class,
        EvensEvenDirect.class,
        OddsEvenDirect.class,
        StutterOnFirst.class,
        PalindromeDirect.class,
        CatalanDirect.class,
        MultiplyDirect.class,
        CartesianDirect.class,
        BetaDirect.class);
  }
}
