openapi: 3.1.0
info:
  title: Tracker
  version: 1.0.0
  description: The issue tracker that the demo starts.
security:
  - token: []

paths:
  /login:
    post:
      operationId: logIn
      summary: Trades a password for a token
      security: []
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [user, password]
              properties:
                user: { type: string }
                password: { type: string }
      responses:
        "200":
          description: A new token
          content:
            application/json:
              schema:
                type: object
                required: [accessToken]
                properties:
                  accessToken: { type: string }

  /issues:
    get:
      operationId: listIssues
      summary: Gives a page of issues. The Link header names the next page
      parameters:
        - { name: limit, in: query, schema: { type: integer } }
        - { name: page, in: query, schema: { type: integer } }
      responses:
        "200":
          description: The page
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Issue" } }
    post:
      operationId: createIssue
      requestBody:
        required: true
        content:
          application/json:
            schema:
              type: object
              required: [title]
              properties:
                title: { type: string }
      responses:
        "201": { $ref: "#/components/responses/Issue" }

  /issues/{id}:
    parameters:
      - $ref: "#/components/parameters/Id"
    get:
      operationId: getIssue
      responses:
        "200": { $ref: "#/components/responses/Issue" }
        "404":
          description: There is no such issue
          content:
            application/json:
              schema:
                type: object
                required: [message]
                properties:
                  message: { type: string }

  /issues/{id}/attachment:
    parameters:
      - $ref: "#/components/parameters/Id"
    post:
      operationId: attach
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema:
              type: object
              required: [file]
              properties:
                file: { type: string, format: binary }
      responses:
        "200":
          description: How many bytes were stored
          content:
            application/json:
              schema:
                type: object
                required: [size]
                properties:
                  size: { type: integer }
    get:
      operationId: getAttachment
      responses:
        "200":
          description: The file
          content:
            application/octet-stream: {}

  /labels:
    get:
      operationId: labels
      responses:
        "200":
          description: The labels, which may be cached
          content:
            application/json:
              schema: { type: array, items: { type: string } }

  /stats:
    get:
      operationId: stats
      summary: Counts the issues. Two calls in three fail with a 503
      responses:
        "200":
          description: The count
          content:
            application/json:
              schema:
                type: object
                required: [open]
                properties:
                  open: { type: integer }

  /events:
    get:
      operationId: events
      responses:
        "200":
          description: An event for each issue that changes
          content:
            text/event-stream:
              schema: { $ref: "#/components/schemas/Issue" }

components:
  securitySchemes:
    token: { type: http, scheme: bearer }
  parameters:
    Id: { name: id, in: path, required: true, schema: { type: integer } }
  responses:
    Issue:
      description: The issue
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Issue" }
  schemas:
    Issue:
      type: object
      required: [id, title]
      properties:
        id: { type: integer }
        title: { type: string }
