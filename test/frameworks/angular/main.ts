import 'zone.js';
// Links Angular's own packages at run time, which spares this app the CLI.
import '@angular/compiler';
import { Component, CUSTOM_ELEMENTS_SCHEMA, provideZoneChangeDetection, type DoCheck } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import 'resonance-field';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <resonance-field
      [projects]="projects"
      [speed]="speed"
      [paused]="paused"
      (node-placed)="placed = $event.detail.node.id"
      (node-open)="$event.preventDefault(); navigate($event.detail.url)"
    ></resonance-field>
    <resonance-field class="tagged" fade-base="30">
      @for (name of names; track name) {
        <resonance-project [name]="name" [weight]="8"></resonance-project>
      }
    </resonance-field>
    <button id="faster" (click)="speed = 1; projects = projects.slice()"></button>
    <button id="toggle" (click)="paused = !paused"></button>
    <button id="change" (click)="names = ['Two', 'Three']"></button>
    <output>{{ placed + ' ' + route }}</output>
  `,
})
export class App implements DoCheck {
  projects = [{ name: 'Atlas', url: '/atlas' }];
  speed = 0.5;
  paused = false;
  names = ['One', 'Two'];
  placed = 0;
  route: string | null = null;
  #checks = 0;

  navigate(url: string | null): void {
    this.route = url;
  }

  ngDoCheck(): void {
    document.title = `${++this.#checks}`;
  }
}

void bootstrapApplication(App, { providers: [provideZoneChangeDetection()] });
