-- The same documents, by a lookup for each job. A join planned while the queue was empty would read all of it for each.
CREATE OR REPLACE VIEW job_documents AS
SELECT j.id, j.owner, j.batch_id, j.kind, j.key, j.state, j.cached, j.error, j.created_at, j.ended_at,
       coalesce(if_short(j.input), if_short(r.input), if_short(c.input)) AS input,
       coalesce(j.progress, c.progress) AS progress,
       CASE j.state WHEN 'running' THEN greatest(0, extract(epoch FROM now() - j.started_at) * 1000)::bigint
                    ELSE j.compute_millis END AS compute_millis,
       r.bytes, r.head, r.blob, r.chunks, j.warnings,
       coalesce(j.workers, (j.started_at IS NOT NULL AND NOT j.cached)::integer) AS workers
FROM jobs j
LEFT JOIN LATERAL (SELECT * FROM results WHERE key = j.key AND j.state = 'succeeded' OFFSET 0) r ON true
LEFT JOIN LATERAL (SELECT * FROM computations WHERE key = j.key AND j.ended_at IS NULL OFFSET 0) c ON true;
