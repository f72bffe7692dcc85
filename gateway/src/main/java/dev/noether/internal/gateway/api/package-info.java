/**
 * The routes, and what keeps any one client from stalling them.
 *
 * <p>{@code Intake} takes a body in: an {@code Upload} receives it on the event loop into a {@code Spool}, and the
 * {@code Workspace} reads it within a budget, unless it is among the {@code RecentRequests}. Costly work, there and for
 * {@code Pages}, waits in a {@code Lane} for its key's turn. {@code Waits}, {@code EventStreams} and {@code Downloads}
 * hold what stays open to the key's limits.
 */
package dev.noether.internal.gateway.api;
