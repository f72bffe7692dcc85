-- The events of a new batch are written at its commit, behind its requests, so that workers need not wait for them.
CREATE OR REPLACE TRIGGER announce_job AFTER INSERT ON jobs
FOR EACH ROW WHEN (NEW.batch_id IS NULL) EXECUTE FUNCTION announce();
CREATE CONSTRAINT TRIGGER announce_job_of_batch AFTER INSERT ON jobs INITIALLY DEFERRED
FOR EACH ROW WHEN (NEW.batch_id IS NOT NULL) EXECUTE FUNCTION announce();

DROP FUNCTION complete_computation;

-- Stores results and ends their jobs. Gives the tokens that were still leases.
-- Every table is searched by "keys", so that no plan made while the queue was empty reads all of it.
CREATE FUNCTION complete_computations(keys text[], tokens uuid[], sizes bigint[], heads bytea[], chunk_counts integer[],
                                      labels text[], names text[], group_orders text[], dimensions integer[],
                                      times bigint[]) RETURNS SETOF uuid
LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
BEGIN
    -- A statement of its own, so that the next one sees every job that joined before the lock.
    PERFORM FROM computations WHERE key = ANY (keys) AND lease = ANY (tokens) ORDER BY key FOR UPDATE;
    RETURN QUERY
    WITH closed AS (
        DELETE FROM computations WHERE key = ANY (keys) AND lease = ANY (tokens) RETURNING key, kind, input, lease
    ), done AS MATERIALIZED (
        -- The work was done for the oldest job that still waits; the others got it for nothing.
        SELECT *, (SELECT (array_agg(id ORDER BY id))[1] FROM jobs WHERE key = c.key AND ended_at IS NULL) AS payer
        FROM closed c JOIN unnest(tokens, sizes, heads, chunk_counts, labels, names, group_orders, dimensions, times)
            AS t (lease, bytes, head, chunks, label, name, group_order, dimension, millis) USING (lease)
    ), stored AS (
        INSERT INTO results (key, kind, input, bytes, head, blob, chunks, label, name, group_order, dimension,
                             compute_millis)
        SELECT key, kind, input, bytes, head, CASE WHEN chunks > 0 THEN lease END, chunks, label, name, group_order,
               dimension, millis
        FROM done
    ), ended AS (
        UPDATE jobs j SET state = 'succeeded', cached = id <> payer, ended_at = now(),
                          compute_millis = CASE WHEN id = payer THEN millis ELSE 0 END,
                          workers = CASE WHEN id = payer THEN workers ELSE 0 END
        FROM done WHERE j.key = done.key AND j.key = ANY (keys) AND ended_at IS NULL
    )
    SELECT lease FROM done;
END $$;
