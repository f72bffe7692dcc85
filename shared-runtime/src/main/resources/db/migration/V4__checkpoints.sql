-- Finished steps of the computation of "key", such as images modulo primes. They outlive the computation's row, so that
-- a new request after a timeout finds them. Piece 0 is written last.
CREATE TABLE checkpoints (
    key        text COLLATE "C",
    name       text COLLATE "C",
    piece      integer,
    data       bytea NOT NULL,
    created_at timestamptz NOT NULL DEFAULT now(),
    PRIMARY KEY (key, name, piece)
);
ALTER TABLE checkpoints ALTER data SET STORAGE EXTERNAL;

-- Counts a worker that has computed a task among those of the computation and its jobs.
CREATE FUNCTION join_computation(wanted_key text, worker uuid) RETURNS void LANGUAGE plpgsql AS $$
DECLARE
    c computations;
BEGIN
    UPDATE computations SET workers = workers || worker WHERE key = wanted_key AND worker <> ALL (workers)
    RETURNING * INTO c;
    IF FOUND THEN
        UPDATE jobs SET workers = cardinality(c.workers) WHERE key = c.key AND ended_at IS NULL;
        PERFORM commit_lazily();
    END IF;
END $$;
