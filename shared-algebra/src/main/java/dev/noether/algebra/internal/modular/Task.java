package dev.noether.algebra.internal.modular;

import java.util.List;

/**
 * The driver's unit of work: a problem's images at some primes. The problem's bytes and the primes are all that another
 * process needs.
 */
public record Task(ModularProblem<?> problem, List<Integer> primes) {}
