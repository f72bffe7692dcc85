-- As before, but a job's document is made from the result's row, and not read back.
CREATE OR REPLACE FUNCTION submit_hits(ids uuid[], owners text[], keys text[], all_warnings text[])
RETURNS SETOF job_documents LANGUAGE plpgsql AS $$
DECLARE
    j job_documents;
BEGIN
    FOR i IN 1..cardinality(ids) LOOP
        SELECT kind, key, if_short(input), bytes, head, blob, chunks
        INTO j.kind, j.key, j.input, j.bytes, j.head, j.blob, j.chunks FROM results WHERE key = keys[i];
        CONTINUE WHEN NOT FOUND;
        INSERT INTO jobs (id, owner, kind, key, state, cached, ended_at, warnings)
        VALUES (ids[i], owners[i], j.kind, j.key, 'succeeded', true, now(), all_warnings[i]::json)
        RETURNING id, owner, state, cached, created_at, ended_at, compute_millis, warnings, workers
        INTO j.id, j.owner, j.state, j.cached, j.created_at, j.ended_at, j.compute_millis, j.warnings, j.workers;
        RETURN NEXT j;
    END LOOP;
END $$;
