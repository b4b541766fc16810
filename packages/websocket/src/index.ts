export { openWebSocket } from './open-websocket.js'
export type {
  CloseStatus,
  WebSocketConnection,
  WebSocketListener,
  WebSocketMessage,
  WebSocketOptions,
} from './types.js'
