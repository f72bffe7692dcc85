-- Requests and events go through the outbox to Kafka. As before, every change of a job's state is one call of one
-- function, which locks the computation's row before it touches that computation's jobs.

DROP FUNCTION admit_job, submit_job, submit_batch, claim_computation, offer_work, release_computation,
              continue_if_wanted, close_computation, announce_progress, announce_departure, announce_end;
DROP PROCEDURE complete_computation;
DROP TABLE outbox;

CREATE FUNCTION this_transaction() RETURNS bigint LANGUAGE sql
RETURN pg_current_xact_id()::text::bigint;

CREATE SEQUENCE message_numbers;

-- Whole Kafka records, so that a repeat is the same to the byte.
CREATE TABLE outbox (
    tx     bigint DEFAULT this_transaction(),
    number bigint DEFAULT nextval('message_numbers'),
    topic  text NOT NULL,
    key    text NOT NULL,
    value  text NOT NULL,
    due_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (tx, number)
) WITH (autovacuum_vacuum_scale_factor = 0, autovacuum_vacuum_threshold = 1000);

-- "dispatch" is the transaction that wrote the latest request; "workers" are those that have computed for it.
ALTER TABLE computations ADD dispatch bigint NOT NULL DEFAULT this_transaction(),
                         ADD workers uuid[] NOT NULL DEFAULT '{}';
DROP INDEX computations_queued;

-- Not jsonb, which refuses some of the characters that a warning may quote. "workers" is null in older ended jobs.
ALTER TABLE jobs ADD warnings json, ADD workers integer;
ALTER TABLE jobs ALTER workers SET DEFAULT 0;
UPDATE jobs SET workers = 0 WHERE ended_at IS NULL;

CREATE OR REPLACE VIEW job_documents AS
SELECT j.id, j.owner, j.batch_id, j.kind, j.key, j.state, j.cached, j.error, j.created_at, j.ended_at,
       coalesce(if_short(j.input), if_short(r.input), if_short(c.input)) AS input,
       coalesce(j.progress, c.progress) AS progress,
       CASE j.state WHEN 'running' THEN greatest(0, extract(epoch FROM now() - j.started_at) * 1000)::bigint
                    ELSE j.compute_millis END AS compute_millis,
       r.bytes, r.head, r.blob, r.chunks, j.warnings,
       coalesce(j.workers, (j.started_at IS NOT NULL AND NOT j.cached)::integer) AS workers
FROM jobs j
LEFT JOIN results r ON r.key = j.key AND j.state = 'succeeded'
LEFT JOIN computations c ON c.key = j.key AND j.ended_at IS NULL;

-- With the 0, 3 or 6 decimals that the API prints.
CREATE FUNCTION iso_time(moment timestamptz) RETURNS text LANGUAGE sql STABLE
RETURN replace(replace(to_char(moment AT TIME ZONE 'UTC', 'YYYY-MM-DD"T"HH24:MI:SS.US"Z"'), '000Z', 'Z'), '.000Z', 'Z');

-- Writes the CloudEvent of a job's new state. Its data is the job's document without input and result.
CREATE FUNCTION announce() RETURNS trigger LANGUAGE plpgsql AS $$
DECLARE
    n bigint := nextval('message_numbers');
BEGIN
    INSERT INTO outbox (number, topic, key, value) VALUES (n, 'noether.events', NEW.id, concat(
        '{"specversion":"1.0","id":"', NEW.id, '.', NEW.state, '.', n, '","source":"/noether","type":"dev.noether.job.',
        NEW.state, '","subject":"', NEW.id, '","time":"', iso_time(now()), '","sequence":"', lpad(n::text, 19, '0'),
        '","datacontenttype":"application/json","data":{"id":"', NEW.id,
        '","kind":', coalesce(to_json(NEW.kind), 'null'), ',"state":"', NEW.state,
        '","key":', coalesce(to_json(NEW.key), 'null'), ',"cached":', NEW.cached::text,
        ',"progress":', coalesce(to_json(NEW.progress), 'null'), ',"computeMillis":', NEW.compute_millis,
        ',"workers":', NEW.workers, ',"createdAt":"', iso_time(NEW.created_at), '"',
        ',"warnings":' || NEW.warnings::text, ',"error":' || NEW.error, '}}'));
    RETURN NULL;
END $$;

CREATE TRIGGER announce_job AFTER INSERT ON jobs FOR EACH ROW EXECUTE FUNCTION announce();
CREATE TRIGGER announce_state AFTER UPDATE OF state ON jobs
FOR EACH ROW WHEN (OLD.state <> NEW.state) EXECUTE FUNCTION announce();

CREATE FUNCTION topic_of(c computations) RETURNS text LANGUAGE sql IMMUTABLE
RETURN CASE WHEN c.known_long THEN 'noether.long.' WHEN c.bulk THEN 'noether.batches.' ELSE 'noether.jobs.' END
       || c.family;

CREATE FUNCTION request_of(c computations) RETURNS text LANGUAGE sql STABLE
RETURN concat('{"jobId":"', c.job_id, '","key":', to_json(c.key), ',"kind":', to_json(c.kind),
              CASE WHEN octet_length(c.input) > 262144 THEN ',"inputStored":true' ELSE ',"input":' || c.input END, '}');

-- Writes the requests of those of these computations that are queued, oldest first. Locks are taken in the order of
-- the keys, here as everywhere, so that overlapping calls cannot deadlock.
CREATE FUNCTION dispatch(keys text[]) RETURNS void LANGUAGE plpgsql SET plan_cache_mode = force_generic_plan AS $$
BEGIN
    PERFORM FROM computations WHERE key = ANY (keys) AND lease IS NULL ORDER BY key FOR UPDATE;
    UPDATE computations SET dispatch = this_transaction()
    WHERE key = ANY (keys) AND lease IS NULL AND dispatch <> this_transaction();
    INSERT INTO outbox (topic, key, value)
    SELECT topic_of(c), key, request_of(c) FROM computations c WHERE key = ANY (keys) AND lease IS NULL ORDER BY job_id;
END $$;

-- Hands the caller the messages of its own transaction. If it does not publish them, a relay will.
CREATE FUNCTION take_own_messages(wanted boolean) RETURNS SETOF outbox LANGUAGE plpgsql AS $$
BEGIN
    IF wanted THEN
        RETURN QUERY UPDATE outbox SET due_at = now() + interval '3 s'
                     WHERE tx = (SELECT this_transaction()) RETURNING *;
    END IF;
END $$;

CREATE FUNCTION take_due_messages(most integer, most_bytes integer) RETURNS SETOF outbox LANGUAGE plpgsql AS $$
BEGIN
    RETURN QUERY
    UPDATE outbox SET due_at = now() + interval '3 s' WHERE ctid = ANY (ARRAY(
        WITH due AS (SELECT ctid AS place, tx, number, octet_length(value) AS bytes FROM outbox WHERE due_at <= now()
                     ORDER BY tx, number LIMIT most FOR UPDATE SKIP LOCKED)
        SELECT place FROM (SELECT place, sum(bytes) OVER (ORDER BY tx, number) - bytes AS before FROM due) placed
        WHERE before < most_bytes))
    RETURNING *;
    PERFORM commit_lazily();
END $$;

-- Answers from the results ('hit'), joins an equal job in flight ('joined'), or leaves a computation that the caller
-- must dispatch ('new'): a fresh one, or one of a batch for which a single job now waits too.
CREATE FUNCTION admit_job(new_id uuid, new_owner text, batch uuid, new_kind text, new_family text, new_key text,
                          new_input text, seconds double precision, new_warnings json) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
    running boolean;
    due     boolean;
    helpers integer;
BEGIN
    IF NOT EXISTS (SELECT FROM results WHERE key = new_key) THEN
        INSERT INTO computations AS c (key, job_id, kind, family, input, bulk)
        VALUES (new_key, new_id, new_kind, new_family, new_input, batch IS NOT NULL)
        ON CONFLICT (key) DO UPDATE
        SET bulk = c.bulk AND excluded.bulk,
            dispatch = CASE WHEN c.bulk AND NOT excluded.bulk THEN excluded.dispatch ELSE c.dispatch END
        RETURNING lease IS NOT NULL, dispatch = this_transaction(), cardinality(workers) INTO running, due, helpers;
        -- The insert may have waited for the very transaction that stored the result.
        IF NOT EXISTS (SELECT FROM results WHERE key = new_key) THEN
            INSERT INTO jobs (id, owner, batch_id, kind, key, state, limit_seconds, started_at, warnings, workers)
            VALUES (new_id, new_owner, batch, new_kind, new_key, CASE WHEN running THEN 'running' ELSE 'queued' END,
                    seconds, CASE WHEN running THEN now() END, new_warnings, helpers);
            RETURN CASE WHEN due THEN 'new' ELSE 'joined' END;
        END IF;
        DELETE FROM computations WHERE key = new_key AND job_id = new_id;
    END IF;
    INSERT INTO jobs (id, owner, batch_id, kind, key, state, cached, ended_at, warnings)
    VALUES (new_id, new_owner, batch, new_kind, new_key, 'succeeded', true, now(), new_warnings);
    RETURN 'hit';
END $$;

CREATE FUNCTION submit_job(new_id uuid, new_owner text, new_kind text, new_family text, new_key text, new_input text,
                           seconds double precision, new_warnings json) RETURNS SETOF job_documents
LANGUAGE plpgsql AS $$
DECLARE
    admission text := admit_job(new_id, new_owner, NULL, new_kind, new_family, new_key, new_input, seconds,
                                new_warnings);
BEGIN
    IF admission = 'new' THEN
        PERFORM dispatch(ARRAY[new_key]);
    END IF;
    IF admission <> 'hit' THEN
        PERFORM enforce_queue_limit(new_owner);
    END IF;
    RETURN QUERY SELECT * FROM job_documents WHERE id = new_id;
END $$;

-- An entry with an error was refused, and becomes a failed job.
CREATE FUNCTION submit_batch(batch uuid, new_owner text, ids uuid[], kinds text[], families text[], keys text[],
                             inputs text[], limits double precision[], errors text[], all_warnings text[])
RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    e         record;
    admission text;
    fresh     text[] := '{}';
    queued    boolean := false;
BEGIN
    INSERT INTO batches (id, owner) VALUES (batch, new_owner);
    FOR e IN SELECT * FROM unnest(ids, kinds, families, keys, inputs, limits, errors, all_warnings)
                 AS t (id, kind, family, key, input, seconds, error, warnings) ORDER BY key COLLATE "C", id LOOP
        IF e.error IS NOT NULL THEN
            INSERT INTO jobs (id, owner, batch_id, kind, state, error, ended_at)
            VALUES (e.id, new_owner, batch, e.kind, 'failed', e.error, now());
            CONTINUE;
        END IF;
        admission := admit_job(e.id, new_owner, batch, e.kind, e.family, e.key, e.input, e.seconds, e.warnings::json);
        queued := queued OR admission <> 'hit';
        IF admission = 'new' THEN
            fresh := fresh || e.key;
        END IF;
    END LOOP;
    PERFORM dispatch(fresh);
    IF queued THEN
        PERFORM enforce_queue_limit(new_owner);
    END IF;
END $$;

-- After some jobs left a computation: closes it unless others wait. True if it goes on.
CREATE FUNCTION continue_if_wanted(c computations) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
    DELETE FROM computations WHERE key = c.key AND NOT EXISTS (SELECT FROM jobs WHERE key = c.key AND ended_at IS NULL);
    RETURN NOT FOUND;
END $$;

CREATE OR REPLACE FUNCTION cancel_job(job uuid, job_owner text) RETURNS SETOF job_documents LANGUAGE plpgsql AS $$
DECLARE
    c computations;
BEGIN
    SELECT * INTO c FROM computations
    WHERE key = (SELECT key FROM jobs WHERE id = job AND owner = job_owner AND ended_at IS NULL) FOR UPDATE;
    IF FOUND THEN
        UPDATE jobs SET state = 'cancelled', input = c.input, progress = c.progress, ended_at = now(),
                        compute_millis = millis_since(started_at)
        WHERE id = job AND ended_at IS NULL;
        PERFORM continue_if_wanted(c);
    END IF;
    RETURN QUERY SELECT * FROM job_documents WHERE id = job AND owner = job_owner;
END $$;

-- Leases the computation that a request names, unless the request is stale or a repeat.
CREATE FUNCTION claim_computation(wanted_key text, wanted_family text, is_long boolean, token uuid, worker uuid,
                                  lease_seconds integer) RETURNS SETOF computations LANGUAGE plpgsql AS $$
DECLARE
    c computations;
BEGIN
    UPDATE computations SET lease = token, lease_until = now() + lease_seconds * interval '1 s', started_at = now(),
                            workers = array_remove(workers, worker) || worker
    WHERE key = wanted_key AND family = wanted_family AND lease IS NULL AND known_long = is_long RETURNING * INTO c;
    IF FOUND THEN
        UPDATE jobs SET state = 'running', started_at = now(), workers = cardinality(c.workers)
        WHERE key = c.key AND ended_at IS NULL;
        PERFORM commit_lazily();
        RETURN NEXT c;
    END IF;
END $$;

-- Renews a lease and ends the jobs that are past their time limit. False tells the worker to stop computing.
CREATE OR REPLACE FUNCTION renew_lease(token uuid, lease_seconds integer, latest text) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
    c computations;
BEGIN
    UPDATE computations SET lease_until = clock_timestamp() + lease_seconds * interval '1 s', progress = latest
    WHERE lease = token RETURNING * INTO c;
    IF NOT FOUND THEN
        RETURN false;
    END IF;
    UPDATE jobs SET state = 'failed', input = c.input, progress = latest, ended_at = now(),
                    compute_millis = millis_since(started_at),
                    error = error_json('timeout', format(
                        'The time limit of %s s was reached. Raise limits.seconds to go further.', limit_seconds), latest)
    WHERE key = c.key AND ended_at IS NULL AND millis_since(started_at) >= limit_seconds * 1000;
    IF FOUND THEN
        RETURN continue_if_wanted(c);
    END IF;
    PERFORM commit_lazily();
    RETURN true;
END $$;

CREATE FUNCTION complete_computation(token uuid, new_bytes bigint, new_head bytea, new_chunks integer, new_label text,
                                     new_name text, new_group_order text, new_dimension integer, millis bigint)
RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
    c     computations;
    payer uuid;
BEGIN
    DELETE FROM computations WHERE lease = token RETURNING * INTO c;
    IF NOT FOUND THEN
        RETURN false;
    END IF;
    INSERT INTO results (key, kind, input, bytes, head, blob, chunks, label, name, group_order, dimension,
                         compute_millis)
    VALUES (c.key, c.kind, c.input, new_bytes, new_head, CASE WHEN new_chunks > 0 THEN token END, new_chunks,
            new_label, new_name, new_group_order, new_dimension, millis);
    -- The work was done for the oldest job that still waits; the others got it for nothing.
    payer := (SELECT (array_agg(id ORDER BY id))[1] FROM jobs WHERE key = c.key AND ended_at IS NULL);
    UPDATE jobs SET state = 'succeeded', cached = id <> payer, ended_at = now(),
                    compute_millis = CASE WHEN id = payer THEN millis ELSE 0 END,
                    workers = CASE WHEN id = payer THEN workers ELSE 0 END
    WHERE key = c.key AND ended_at IS NULL;
    RETURN true;
END $$;

DROP FUNCTION fail_computation;
CREATE FUNCTION fail_computation(token uuid, failure text, latest text) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
    c computations;
BEGIN
    DELETE FROM computations WHERE lease = token RETURNING * INTO c;
    IF NOT FOUND THEN
        RETURN false;
    END IF;
    UPDATE jobs SET state = 'failed', error = failure, input = c.input, progress = coalesce(latest, c.progress),
                    ended_at = now(), compute_millis = millis_since(started_at)
    WHERE key = c.key AND ended_at IS NULL;
    RETURN true;
END $$;

-- Queues a computation again. If its worker was lost for the third time, it fails instead.
CREATE FUNCTION release_computation(token uuid, lost boolean, is_long boolean) RETURNS boolean LANGUAGE plpgsql AS $$
DECLARE
    c computations;
BEGIN
    SELECT * INTO c FROM computations WHERE lease = token FOR UPDATE;
    IF NOT FOUND THEN
        RETURN false;
    END IF;
    IF lost AND c.losses >= 2 THEN
        RETURN fail_computation(token, error_json('worker-lost',
            'The process computing this job was lost three times. Ask the operator to look at the worker''s log.',
            c.progress), NULL);
    END IF;
    UPDATE computations SET lease = NULL, lease_until = NULL, started_at = NULL, progress = NULL,
                            losses = losses + lost::integer, known_long = known_long OR is_long
    WHERE key = c.key;
    UPDATE jobs SET state = 'queued', started_at = NULL WHERE key = c.key AND ended_at IS NULL;
    PERFORM dispatch(ARRAY[c.key]);
    RETURN true;
END $$;

-- What an earlier version left queued. What it left running follows when its lease has run out.
SELECT dispatch(ARRAY(SELECT key FROM computations));
