import { Component } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';

@Component({ selector: 'app-root', template: '<p>{{ reply }}</p>' })
class App {
  readonly reply = 'Hi Ada';
}

bootstrapApplication(App);
