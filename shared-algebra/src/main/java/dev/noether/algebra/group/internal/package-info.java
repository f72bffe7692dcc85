/**
 * The data under the groups: {@code TransitiveTable} reads a {@code TableRow} from a {@code TableFile}, and
 * {@code CycleTypes} numbers cycle types. A {@code StabiliserChain} holds
 * a group of any {@code Bijection}. {@code MolienSum} is Molien's formula modulo a prime.
 */
package dev.noether.algebra.group.internal;
