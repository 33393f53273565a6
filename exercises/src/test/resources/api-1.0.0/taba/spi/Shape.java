package taba.spi;

import java.util.function.IntFunction;

public record Shape(String description, IntFunction<Input> ofSize) {}
