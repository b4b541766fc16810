openapi: 3.1.0
info: { title: Shop, version: 1.0.0 }
paths:
  /items/{id}:
    get:
      operationId: getItem
      parameters: [{ name: id, in: path, required: true, schema: { type: integer } }]
      responses:
        "200":
          description: The item
          content:
            application/json:
              schema: { type: object, required: [id], properties: { id: { type: string } } }
