export { Dispatcher, type DispatcherOptions, type Slot } from './dispatcher.js'
