/** The groups that can be given by name, beyond the series and the table that the algebra builds itself. */
package dev.noether.internal.jobs.catalogue;
