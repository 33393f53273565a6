package taba.api;

public record EtaRedex<E>(E expression, int depth) {}
