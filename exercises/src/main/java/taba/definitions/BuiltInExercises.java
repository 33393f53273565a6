package taba.definitions;

import java.util.List;
import taba.spi.Exercise;
import taba.spi.ExerciseProvider;

/**
 * The provider of the built-in exercises: those that the article states, then the five that it only
 * names.
 */
public final class BuiltInExercises implements ExerciseProvider {
  @Override
  public List<Exercise<?>> exercises() {
    return List.of(
        new SelfConvolveDefinition(),
        new AreReversesDefinition(),
        new ConvolveDefinition(),
        new EtaNamesDefinition(),
        new EtaLevelsDefinition(),
        new EtaIndicesDefinition(),
        new IndexFromRightDefinition(),
        new CommonSuffixDefinition(),
        new ConvolvePrefixesDefinition(),
        new ConvolveSuffixesDefinition(),
        new FirstAndLastDefinition(),
        new BalancedMobileDefinition(),
        new PrefixesDefinition(),
        new ReverseDefinition(),
        new IsSelfConvolutionDefinition(),
        new DeconvolveDefinition(),
        new SwapDefinition.EvensOddLength(),
        new SwapDefinition.OddsOddLength(),
        new SwapDefinition.EvensEvenLength(),
        new SwapDefinition.OddsEvenLength(),
        new IsReverseStutterDefinition(),
        new PalindromeDefinition(),
        new CatalanDefinition(),
        new MultiplyPolynomialsDefinition(),
        new BetaRedexDefinition(),
        new CartesianBreadthFirstDefinition());
  }
}
