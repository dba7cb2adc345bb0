export const PROJECTS = [
  { name: 'Atlas', url: '/atlas' },
  { name: 'Plain' },
  { name: 'Away', url: 'https://example.com/away' },
  { name: 'Tab', url: '/atlas', target: '_blank' },
];
