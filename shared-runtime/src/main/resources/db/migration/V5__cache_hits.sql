-- Stores a succeeded job for each of these requests that has a result, and nothing for the others. It locks no
-- computation, so the requests of any owners may share a call. A loop, since a join's plan would depend on the moment.
CREATE FUNCTION submit_hits(ids uuid[], owners text[], keys text[], all_warnings text[]) RETURNS SETOF job_documents
LANGUAGE plpgsql AS $$
BEGIN
    FOR i IN 1..cardinality(ids) LOOP
        INSERT INTO jobs (id, owner, kind, key, state, cached, ended_at, warnings)
        SELECT ids[i], owners[i], kind, key, 'succeeded', true, now(), all_warnings[i]::json
        FROM results WHERE key = keys[i];
        IF FOUND THEN
            RETURN QUERY SELECT * FROM job_documents WHERE id = ids[i];
        END IF;
    END LOOP;
END $$;
