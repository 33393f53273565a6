package taba.spi;

public record Element(int value) {}
