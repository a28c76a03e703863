openapi: 3.1.0
info:
  title: Outfall
  version: "1"
  description: Runs published environmental assessment methods, and keeps assessments with their reports.
paths:
  /api/v1/methods:
    get:
      summary: Lists the installed methods
      responses:
        "200": {description: "An array of id, title, question, plugin_version and defaults"}
  /api/v1/methods/{id}:
    get:
      summary: Gives a method's parameters as the JSON Schema of a document's inputs
      responses:
        "200": {description: JSON Schema 2020-12}
        "404": {$ref: "#/components/responses/Problem"}
  /api/v1/calculations:
    post:
      summary: Calculates a document, and stores nothing
      requestBody: {$ref: "#/components/requestBodies/Document"}
      responses:
        "200":
          description: The calculation
          content: {application/json: {schema: {$ref: "#/components/schemas/Calculation"}}}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments:
    get:
      summary: Lists assessments, the most recently saved first
      responses:
        "200": {description: "An object of page, size, total and items"}
        4XX: {$ref: "#/components/responses/Problem"}
    post:
      summary: Calculates a document and saves it as a new assessment
      requestBody: {$ref: "#/components/requestBodies/Document"}
      responses:
        "201": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}:
    get:
      summary: Gives the latest revision, or the one with the given number
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
    put:
      summary: Saves a document as the next revision
      requestBody: {$ref: "#/components/requestBodies/Document"}
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/duplicate:
    post:
      summary: Starts another assessment from the latest revision
      responses:
        "201": {$ref: "#/components/responses/Assessment"}
  /api/v1/assessments/{id}/archived:
    put:
      summary: Archives an assessment
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
    delete:
      summary: Takes an assessment out of the archive
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
  /api/v1/assessments/{id}/report.pdf:
    get:
      summary: Gives the report as PDF/A-3a, on letter or a4 paper
      responses:
        "200": {description: The report, content: {application/pdf: {}}}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/report.html:
    get:
      summary: Gives the report as one HTML file
      responses:
        "200": {description: The report, content: {text/html: {}}}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/comparisons:
    get:
      summary: Compares two to four assessments of one method, each given as id or id@revision
      responses:
        "200": {description: "The headlines, and the inputs and results that differ, each with its values in order"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/comparisons/report.pdf:
    get:
      summary: Gives a comparison as a PDF
      responses:
        "200": {description: The comparison, content: {application/pdf: {}}}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/submit:
    post:
      summary: Submits the latest revision for review
      requestBody: {content: {application/json: {schema: {type: object, properties: {comment: {type: string}}}}}}
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/return:
    post:
      summary: Returns a submitted revision, with a comment
      requestBody: {content: {application/json: {schema: {type: object, properties: {comment: {type: string}}}}}}
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/issue:
    post:
      summary: Issues a submitted revision, and stores its PDF
      requestBody: {content: {application/json: {schema: {type: object, properties: {comment: {type: string}}}}}}
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/attachments:
    post:
      summary: Attaches the body as a supporting document with the given name
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "201": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/attachments/{number}:
    get:
      summary: Gives a supporting document
      responses:
        "200": {description: "The file"}
        4XX: {$ref: "#/components/responses/Problem"}
    delete:
      summary: Withdraws a supporting document, which is still kept
      responses:
        "200": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/export.zip:
    get:
      summary: Gives an assessment whole
      responses:
        "200": {description: "A zip file"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/imports:
    post:
      summary: Imports an exported assessment
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "201": {$ref: "#/components/responses/Assessment"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/verifications:
    post:
      summary: Recomputes a PDF report, or a calculation in JSON
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: "An object of agrees, differences, notes, sha256 and issued_here"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}:
    get:
      summary: Lists the versions of a method's defaults
      responses:
        "200": {description: "An array of versions, each with its state"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}/{version}:
    get:
      summary: Exports a version
      responses:
        "200": {description: "A file of defaults"}
        4XX: {$ref: "#/components/responses/Problem"}
    put:
      summary: Saves a file of defaults as a draft, based on the version named by from
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: "The versions"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}/{version}/differences:
    get:
      summary: Lists how a version differs from the one named by from
      responses:
        "200": {description: "An array of label, before and after"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}/{version}/impact:
    get:
      summary: Recomputes a page of saved assessments on a version, and saves nothing
      responses:
        "200": {description: "An object of page, total and items"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}/{version}/publish:
    post:
      summary: Publishes a draft
      requestBody: {content: {application/json: {schema: {type: object, properties: {reason: {type: string}, effective: {type: string}}}}}}
      responses:
        "200": {description: "The versions"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}/{version}/retire:
    post:
      summary: Retires a version
      requestBody: {content: {application/json: {schema: {type: object, properties: {reason: {type: string}}}}}}
      responses:
        "200": {description: "The versions"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/defaults/{method}/{version}/choose:
    post:
      summary: Makes new assessments start from a version
      responses:
        "200": {description: "The versions"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/audit:
    get:
      summary: Lists 100 lines of the audit log, the newest first
      responses:
        "200": {description: "An array of lines"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/backup.zip:
    get:
      summary: Gives a backup of all the data
      responses:
        "200": {description: "A zip file"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/assessments/{id}/report.xlsx:
    get:
      summary: Gives the calculation as a live workbook
      responses:
        "200": {description: "An XLSX file"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/methods/{id}/tables/{table}:
    post:
      summary: Reads a table from CSV, TSV or XLSX, and stores nothing
      requestBody: {$ref: "#/components/requestBodies/File"}
      responses:
        "200": {description: "An object of rows, for a document, with columns, left_out and notes"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/methods/{id}/tables/{table}/template.{ending}:
    get:
      summary: Gives a blank table as xlsx or csv
      responses:
        "200": {description: "The file"}
        4XX: {$ref: "#/components/responses/Problem"}
  /api/v1/methods/{id}/batch-template.xlsx:
    get:
      summary: Gives a blank workbook for a batch
      responses:
        "200": {description: "An XLSX file"}
        4XX: {$ref: "#/components/responses/Problem"}
security: [{}, {token: []}]
components:
  securitySchemes:
    token: {type: http, scheme: bearer, description: Needed in team mode}
  requestBodies:
    File:
      required: true
      content: {application/octet-stream: {}}
    Document:
      required: true
      content: {application/json: {schema: {$ref: "#/components/schemas/Document"}}}
  responses:
    Assessment:
      description: One revision of an assessment, with its calculation's members at the top level
      content: {application/json: {schema: {$ref: "#/components/schemas/Assessment"}}}
    Problem:
      description: "An RFC 9457 problem: 400 for malformed JSON, 413 past a limit, 422 for invalid input"
      content: {application/problem+json: {schema: {$ref: "#/components/schemas/Problem"}}}
  schemas:
    Document:
      type: object
      required: [method]
      properties:
        method: {type: string}
        title: {type: string, maxLength: 300}
        reference: {type: string, maxLength: 300}
        preparer: {type: string, maxLength: 300}
        agency: {type: string, maxLength: 300}
        defaults: {type: string, description: The version of the defaults}
        inputs: {type: object, description: "By parameter id: a number, a string with a unit, or an array of rows"}
        reasons: {type: object, additionalProperties: {type: string}}
        analyses: {$ref: "#/components/schemas/Analyses"}
    Amount:
      description: A number in the quantity's own unit, or a string with a unit
      type: [number, string]
    Analyses:
      type: object
      description: What to find out by changing the inputs. Each result is an id; without one, the first leading figure.
      properties:
        sensitivity:
          type: object
          properties:
            result: {type: string}
            percent: {type: number, default: 20, description: How far an input is moved where no range is published}
        uncertainty:
          type: object
          required: [distributions]
          properties:
            result: {type: string}
            draws: {type: integer, minimum: 100, maximum: 1000000, default: 10000}
            seed: {type: integer, default: 1}
            threshold: {$ref: "#/components/schemas/Amount"}
            distributions:
              type: array
              items:
                type: object
                required: [input, kind]
                properties:
                  input: {type: string}
                  kind: {enum: [uniform, triangular, lognormal, normal]}
                  low: {$ref: "#/components/schemas/Amount"}
                  mode: {$ref: "#/components/schemas/Amount"}
                  high: {$ref: "#/components/schemas/Amount"}
                  median: {$ref: "#/components/schemas/Amount"}
                  gsd: {type: number}
                  mean: {$ref: "#/components/schemas/Amount"}
                  sd: {$ref: "#/components/schemas/Amount"}
                  source: {type: string}
        solve:
          type: object
          required: [input, target]
          properties:
            result: {type: string}
            input: {type: string}
            target: {$ref: "#/components/schemas/Amount"}
            low: {$ref: "#/components/schemas/Amount"}
            high: {$ref: "#/components/schemas/Amount"}
        appendix: {type: boolean, default: true, description: Whether the report shows them}
    Calculation:
      type: object
      properties:
        method: {type: string}
        defaults: {type: string}
        plugin_version: {type: string}
        conclusion: {type: string}
        results:
          type: object
          additionalProperties:
            type: object
            properties: {value: {type: number}, unit: {type: string}, label: {type: string}}
        findings:
          type: array
          items:
            type: object
            properties:
              level: {enum: [warning, not_applicable, note]}
              message: {type: string}
              field: {type: string}
        inputs: {type: object}
        steps: {type: array, items: {type: object}}
        tables: {type: object}
        remarks: {type: array, items: {type: object}}
        analyses: {type: object, description: "What was found: sensitivity, uncertainty and solve, as asked"}
    Assessment:
      allOf:
        - $ref: "#/components/schemas/Calculation"
        - type: object
          properties:
            id: {type: string}
            title: {type: string}
            reference: {type: string}
            status: {enum: [draft, submitted, returned, issued, superseded]}
            report_number: {type: string}
            pdf_sha256: {type: string}
            reviews: {type: array, items: {type: object}}
            attachments: {type: array, items: {type: object}}
            archived: {type: boolean}
            revision: {type: integer}
            saved_at: {type: string, format: date-time}
            complete: {type: boolean, description: "False for an unfinished draft, which has no calculation"}
            document: {$ref: "#/components/schemas/Document"}
            revisions: {type: array, items: {type: object}}
    Problem:
      type: object
      properties:
        title: {type: string}
        status: {type: integer}
        detail: {type: string}
        errors:
          type: array
          items:
            type: object
            properties: {field: {type: string}, message: {type: string}}
