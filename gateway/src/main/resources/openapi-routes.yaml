# The routes. The gateway adds a request, an input and a result schema for each kind, and serves the whole.
openapi: 3.1.0
info:
  title: Noether
  version: "1"
  description: Computational invariant theory as a service.
  license: {name: Apache-2.0, identifier: Apache-2.0}
security: [{}, {apiKey: []}]
paths:
  /api/v1/jobs:
    post:
      operationId: submitJob
      summary: Submits a request. A stored result answers at once, and an equal job in flight is joined.
      parameters: [$ref: "#/components/parameters/wait"]
      requestBody: {$ref: "#/components/requestBodies/request"}
      responses:
        "200": {$ref: "#/components/responses/job"}
        "202": {$ref: "#/components/responses/job", description: "The job has not ended; Location says where it is."}
        default: {$ref: "#/components/responses/problem"}
    get:
      operationId: listJobs
      summary: Your jobs, newest first, without results.
      parameters:
        - $ref: "#/components/parameters/kind"
        - {name: state, in: query, schema: {$ref: "#/components/schemas/State"}}
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of jobs.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Job"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/jobs/{id}:
    parameters: [$ref: "#/components/parameters/id"]
    get:
      operationId: getJob
      summary: A job, long-polled.
      parameters: [$ref: "#/components/parameters/wait"]
      responses:
        "200": {$ref: "#/components/responses/job"}
        default: {$ref: "#/components/responses/problem"}
    delete:
      operationId: cancelJob
      summary: Cancels a job unless it has ended. Equal jobs go on.
      responses:
        "200": {$ref: "#/components/responses/job"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/jobs/{id}/events:
    parameters: [$ref: "#/components/parameters/id"]
    get:
      operationId: followJob
      summary: Server-sent events until the job ends.
      responses:
        "200":
          description: Events named state and progress. Their data is the job without its input and result.
          content: {text/event-stream: {schema: {type: string}}}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/batches:
    post:
      operationId: submitBatch
      summary: Submits many requests under one id. A refused request becomes a failed job.
      parameters: [$ref: "#/components/parameters/wait", $ref: "#/components/parameters/results"]
      requestBody:
        required: true
        content:
          application/json: {schema: {type: array, items: {$ref: "#/components/schemas/Request"}}}
          application/jsonl: {schema: {type: string, description: One request a line.}}
      responses:
        "200": {$ref: "#/components/responses/batch"}
        "202": {$ref: "#/components/responses/batch", description: Some jobs have not ended.}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/batches/{id}:
    parameters: [$ref: "#/components/parameters/id", $ref: "#/components/parameters/results"]
    get:
      operationId: getBatch
      summary: A batch's counts by state, and its jobs in order.
      parameters: [$ref: "#/components/parameters/wait"]
      responses:
        "200": {$ref: "#/components/responses/batch"}
        default: {$ref: "#/components/responses/problem"}
    delete:
      operationId: cancelBatch
      summary: Cancels the batch's unfinished jobs.
      responses:
        "200": {$ref: "#/components/responses/batch"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results:
    get:
      operationId: searchResults
      summary: Searches the stored results by their mathematics, newest first.
      parameters:
        - $ref: "#/components/parameters/kind"
        - {name: label, in: query, description: "A transitive group, such as 4T2.", schema: {type: string}}
        - {name: groupOrder, in: query, schema: {type: string, pattern: "^[0-9]+$"}}
        - {name: dimension, in: query, schema: {type: integer}}
        - {name: q, in: query, description: "Text in the kind, label, name or input.", schema: {type: string}}
        - $ref: "#/components/parameters/cursor"
        - $ref: "#/components/parameters/limit"
      responses:
        "200":
          description: A page of summaries.
          content:
            application/json:
              schema:
                type: object
                required: [items, next]
                properties:
                  items: {type: array, items: {$ref: "#/components/schemas/Summary"}}
                  next: {type: [string, "null"]}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results/{key}:
    get:
      operationId: getResult
      summary: A stored result.
      parameters: [$ref: "#/components/parameters/key", $ref: "#/components/parameters/format"]
      responses:
        "200": {$ref: "#/components/responses/result"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results/{key}/summary:
    get:
      operationId: getSummary
      summary: The question that a stored result answers.
      parameters: [$ref: "#/components/parameters/key"]
      responses:
        "200":
          description: The summary.
          content: {application/json: {schema: {$ref: "#/components/schemas/Summary"}}}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/results/lookup:
    post:
      operationId: lookUpResult
      summary: The stored result of a request, or 404. Never computes.
      parameters: [$ref: "#/components/parameters/format"]
      requestBody: {$ref: "#/components/requestBodies/request"}
      responses:
        "200": {$ref: "#/components/responses/result"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/requests/check:
    post:
      operationId: checkRequest
      summary: A request as it is understood. Never computes.
      requestBody: {$ref: "#/components/requestBodies/request"}
      responses:
        "200":
          description: The normalised request and its key.
          content:
            application/json:
              schema:
                type: object
                required: [kind, key, input]
                properties:
                  kind: {type: string}
                  key: {type: string}
                  input: {type: object}
                  warnings: {$ref: "#/components/schemas/Warnings"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/requests/suggest:
    post:
      operationId: suggestRequests
      summary: The questions that fit a pasted script, ideal, group or bracket expression. Never computes.
      requestBody:
        required: true
        content: {text/plain: {schema: {type: string}}}
      responses:
        "200":
          description: The questions, the likeliest first.
          content:
            application/json:
              schema:
                type: object
                required: [questions]
                properties:
                  system: {type: string, description: The system whose script the paste is.}
                  questions:
                    type: array
                    items:
                      type: object
                      required: [kind, summary, input, request, warnings]
                      properties:
                        kind: {type: string}
                        summary: {type: string}
                        input: {type: object, description: The input as it is understood.}
                        request: {type: object, description: "The request as typed; submit this one, so that the job has the warnings."}
                        warnings: {$ref: "#/components/schemas/Warnings"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/kinds:
    get:
      operationId: listKinds
      summary: Every kind, with its JSON Schemas and an example.
      responses:
        "200":
          description: The kinds.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [kind, summary, inputSchema, resultSchema, example]
                  properties:
                    kind: {type: string}
                    summary: {type: string}
                    inputSchema: {type: object}
                    resultSchema: {type: object}
                    example: {$ref: "#/components/schemas/Request"}
        default: {$ref: "#/components/responses/problem"}
  /api/v1/examples:
    get:
      operationId: listExamples
      summary: Worked examples.
      responses:
        "200":
          description: The examples, by name.
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  required: [name, request]
                  properties:
                    name: {type: string}
                    title: {type: string}
                    statement: {type: string, description: What the example shows.}
                    request: {$ref: "#/components/schemas/Request"}
        default: {$ref: "#/components/responses/problem"}
components:
  securitySchemes:
    apiKey: {type: http, scheme: bearer}
  parameters:
    id: {name: id, in: path, required: true, schema: {type: string, format: uuid}}
    key: {name: key, in: path, required: true, schema: {type: string}}
    kind: {name: kind, in: query, schema: {type: string}}
    cursor: {name: cursor, in: query, description: The next of the page before., schema: {type: string}}
    limit: {name: limit, in: query, description: At most 500 are given., schema: {type: integer, minimum: 1, default: 50}}
    wait:
      name: wait
      in: query
      description: How many seconds to wait for the end; more than 300 counts as 300.
      schema: {type: number, minimum: 0, default: 0}
    results: {name: results, in: query, description: Whether jobs hold their results., schema: {type: boolean, default: true}}
    format:
      name: format
      in: query
      schema: {enum: [json, text, latex, latex-fragment, singular, macaulay2, sage, magma, gap], default: json}
  requestBodies:
    request:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/Request"}}}
  responses:
    job:
      description: The job.
      content: {application/json: {schema: {$ref: "#/components/schemas/Job"}}}
    batch:
      description: The batch.
      content: {application/json: {schema: {$ref: "#/components/schemas/Batch"}}}
    result:
      description: The result. Content-Location is its permanent address.
      content:
        application/json: {schema: {$ref: "#/components/schemas/Result"}}
        text/plain: {schema: {type: string}}
    problem:
      description: A refusal (RFC 9457). With 429 and 503 comes Retry-After.
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    State: {enum: [queued, running, succeeded, failed, cancelled]}
    Limits:
      type: object
      description: No part of the key.
      properties:
        seconds: {type: number, exclusiveMinimum: 0, description: The longest that the job may compute.}
    Error:
      type: object
      required: [code, detail]
      properties:
        code: {type: string}
        detail: {type: string}
        pointer: {type: string, description: A JSON Pointer into the request.}
        column: {type: integer, description: "Where in that value, from 1."}
        offset: {type: integer, description: "Where in the string that the value was cut from, from 0."}
    Warnings:
      type: array
      description: How doubtful input was read, and how to write the other meaning.
      items:
        type: object
        required: [detail, pointer]
        properties: {detail: {type: string}, pointer: {type: string}}
    Problem:
      allOf:
        - $ref: "#/components/schemas/Error"
        - type: object
          properties: {type: {type: string}, title: {type: string}, status: {type: integer}}
    Job:
      type: object
      required: [id, kind, state, key, cached, input, progress, computeMillis, createdAt]
      properties:
        id: {type: string, format: uuid}
        kind: {type: [string, "null"]}
        state: {$ref: "#/components/schemas/State"}
        key: {type: [string, "null"], description: The result's content address; null if the request was refused.}
        cached: {type: boolean, description: True when nothing was computed for this request.}
        input: {type: [object, "null"], description: The input as it was understood.}
        warnings: {$ref: "#/components/schemas/Warnings"}
        progress: {type: [string, "null"]}
        computeMillis: {type: integer}
        workers: {type: integer, description: How many workers have computed for it.}
        createdAt: {type: string, format: date-time}
        result: {$ref: "#/components/schemas/Result"}
        error: {$ref: "#/components/schemas/Error"}
    Batch:
      type: object
      required: [id, total, done, counts, jobs]
      properties:
        id: {type: string, format: uuid}
        total: {type: integer}
        done: {type: boolean}
        counts: {type: object, propertyNames: {$ref: "#/components/schemas/State"}, additionalProperties: {type: integer}}
        jobs: {type: array, items: {$ref: "#/components/schemas/Job"}}
    Summary:
      type: object
      required: [key, kind, input, computeMillis, bytes, createdAt]
      properties:
        key: {type: string}
        kind: {type: string}
        input: {type: object}
        label: {type: [string, "null"]}
        name: {type: [string, "null"]}
        structure: {type: [string, "null"], description: The labelled group as an abstract group.}
        lmfdb: {type: [string, "null"], description: The address of its page in the LMFDB.}
        groupOrder: {type: [string, "null"]}
        dimension: {type: [integer, "null"]}
        computeMillis: {type: integer}
        bytes: {type: integer, description: The size of the result's JSON.}
        createdAt: {type: string, format: date-time}
