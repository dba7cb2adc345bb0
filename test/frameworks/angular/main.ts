import 'zone.js';
// Links Angular's own packages at run time, which spares this app the CLI.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, inject, provideZoneChangeDetection, type DoCheck } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router, withHashLocation } from '@angular/router';
import 'resonance-field';
import { PROJECTS } from './projects';
import { route } from './route';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <resonance-field
      order="listed"
      [projects]="projects"
      [speed]="speed"
      [paused]="paused"
      (node-placed)="placed = $event.detail.node.id"
      (node-open)="route($event, navigate)"
    ></resonance-field>
    <resonance-field class="tagged" fade-base="30">
      @for (name of names; track name) {
        <resonance-project [name]="name" [weight]="8"></resonance-project>
      }
    </resonance-field>
    <button id="faster" (click)="speed = 1; projects = projects.slice()"></button>
    <button id="toggle" (click)="paused = !paused"></button>
    <button id="change" (click)="names = ['Two', 'Three']"></button>
    <output>{{ placed + ' ' + router.url }}</output>
  `,
})
export class App implements DoCheck {
  projects = PROJECTS;
  speed = 0.5;
  paused = false;
  names = ['One', 'Two'];
  placed = 0;
  router = inject(Router);
  route = route;
  navigate = (path: string) => this.router.navigateByUrl(path);
  #checks = 0;

  ngDoCheck(): void {
    document.title = `${++this.#checks}`;
  }
}

void bootstrapApplication(App, {
  providers: [provideZoneChangeDetection(), provideRouter([{ path: '**', children: [] }], withHashLocation())],
});
