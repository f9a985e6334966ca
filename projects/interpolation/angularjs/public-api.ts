export { ANGULARJS_INTERPOLATE } from './angularjs-interpolate';
export type { AngularJsInterpolate, AngularJsInterpolation } from './angularjs-interpolate';
