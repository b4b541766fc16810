openapi: 3.1.0
info: { title: Users, version: 1.0.0 }
paths:
  /users/{id}:
    get:
      operationId: find
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: The user
          content:
            application/json:
              schema: { type: object, required: [id], properties: { id: { type: integer } } }
