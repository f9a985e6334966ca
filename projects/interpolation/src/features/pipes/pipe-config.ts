import { InjectionToken } from '@angular/core';
import { InterpolationConfig } from '../../compile/interpolation-config';

/** Gives the library's own pipes the configuration of the service that runs them. */
export const PIPE_CONFIG = /* @__PURE__ */ new InjectionToken<InterpolationConfig>('pipe config');
