import { Component, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { InterpolationService } from 'ngx-snippet-interpolation';

@Component({ selector: 'app-root', template: '<p>{{ reply }}</p>' })
class App {
  readonly reply = inject(InterpolationService).interpolate('Hi {{ customer.firstName }}', {
    customer: { firstName: 'Ada' },
  });
}

bootstrapApplication(App);
