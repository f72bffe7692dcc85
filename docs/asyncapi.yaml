asyncapi: 3.0.0
info:
  title: Noether
  version: 0.1.0
  description: The Kafka topics. Keys and values are UTF-8 text. Any record may come twice.
defaultContentType: application/json

channels:
  jobs:
    address: noether.jobs.{family}
    description: Single jobs. The key is the result's.
    parameters: {family: {$ref: "#/components/parameters/family"}}
    messages: {request: {$ref: "#/components/messages/Request"}}
  batches:
    address: noether.batches.{family}
    description: Jobs of batches. The key is that of the first request's result.
    parameters: {family: {$ref: "#/components/parameters/family"}}
    messages:
      request: {$ref: "#/components/messages/Request"}
      requests: {$ref: "#/components/messages/Requests"}
  long:
    address: noether.long.{family}
    description: Jobs that were stopped for want of a long slot. The key is the result's.
    parameters: {family: {$ref: "#/components/parameters/family"}}
    messages: {request: {$ref: "#/components/messages/Request"}}
  tasks:
    address: noether.tasks.{family}
    description: Primes of a running job, for idle workers. The key is the result's.
    parameters: {family: {$ref: "#/components/parameters/family"}}
    messages: {task: {$ref: "#/components/messages/Task"}}
  events:
    address: noether.events
    description: Every change of a job's state, at least once. The key is the job's id.
    messages: {event: {$ref: "#/components/messages/Event"}}
  progress:
    address: noether.progress
    description: The latest progress of a computation, at most every 0.4 s, and not guaranteed. The key is the result's.
    messages: {progress: {$ref: "#/components/messages/Text"}}
  deadLetters:
    address: noether.dead-letters
    description: Records that a worker could not read, with the headers dead-letter-topic and dead-letter-reason.
    messages: {letter: {$ref: "#/components/messages/Text"}}

operations:
  takeJobs: {action: receive, channel: {$ref: "#/channels/jobs"}}
  takeBatches: {action: receive, channel: {$ref: "#/channels/batches"}}
  takeLongJobs: {action: receive, channel: {$ref: "#/channels/long"}}
  takeTasks: {action: receive, channel: {$ref: "#/channels/tasks"}}
  announce: {action: send, channel: {$ref: "#/channels/events"}}
  report: {action: send, channel: {$ref: "#/channels/progress"}}
  setAside: {action: send, channel: {$ref: "#/channels/deadLetters"}}

components:
  parameters:
    family: {enum: [groebner, invariants, galois, brackets]}

  messages:
    Request: {payload: {$ref: "#/components/schemas/Request"}}
    Requests: {payload: {type: array, minItems: 2, maxItems: 100, items: {$ref: "#/components/schemas/Request"}}}
    Task: {payload: {$ref: "#/components/schemas/Task"}}
    Event: {contentType: application/cloudevents+json, payload: {$ref: "#/components/schemas/Event"}}
    Text: {contentType: text/plain, payload: {type: string}}

  schemas:
    Hash: {type: string, pattern: "^[0-9a-f]{64}$"}
    Request:
      type: object
      required: [jobId, key, kind]
      oneOf: [{required: [input]}, {required: [inputStored]}]
      additionalProperties: false
      properties:
        jobId: {type: string, format: uuid, description: The first of the equal jobs that wait for the key.}
        key: {$ref: "#/components/schemas/Hash"}
        kind: {type: string}
        input: {type: object, description: The input as it was understood.}
        inputStored: {const: true, description: Stands for an input of more than 256 KB.}
    Task:
      type: object
      required: [key, problem, primes]
      additionalProperties: false
      properties:
        key: {$ref: "#/components/schemas/Hash"}
        problem: {$ref: "#/components/schemas/Hash"}
        primes: {type: array, minItems: 1, items: {type: integer}}
    Event:
      type: object
      required: [specversion, id, source, type, subject, time, sequence, datacontenttype, data]
      additionalProperties: false
      properties:
        specversion: {const: "1.0"}
        id: {type: string, description: The same in a repeat.}
        source: {const: /noether}
        type:
          enum:
            - dev.noether.job.queued
            - dev.noether.job.running
            - dev.noether.job.succeeded
            - dev.noether.job.failed
            - dev.noether.job.cancelled
        subject: {type: string, format: uuid, description: The job's id.}
        time: {type: string, format: date-time}
        sequence: {type: string, pattern: "^[0-9]{19}$", description: Ascends with the events of one job.}
        datacontenttype: {const: application/json}
        data: {$ref: "#/components/schemas/Job"}
    Job:
      description: The job's document at that moment, without input and result.
      type: object
      required: [id, kind, state, key, cached, progress, computeMillis, workers, createdAt]
      additionalProperties: false
      properties:
        id: {type: string, format: uuid}
        kind: {type: [string, "null"]}
        state: {enum: [queued, running, succeeded, failed, cancelled]}
        key: {type: [string, "null"]}
        cached: {type: boolean}
        progress: {type: [string, "null"]}
        computeMillis: {type: integer}
        workers: {type: integer}
        createdAt: {type: string, format: date-time}
        warnings: {type: array, items: {type: object, required: [detail, pointer]}}
        error: {type: object, required: [code, detail]}
