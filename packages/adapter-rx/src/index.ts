export {
  type ObservableKind,
  type ObservableResponseKind,
  type ObservableResultKind,
  observable,
  observableResponse,
  observableResult,
  type RxAdapter,
} from './observable.js'
