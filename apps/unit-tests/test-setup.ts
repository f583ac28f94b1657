import '@testing-library/jest-dom';

// React's act() warnings and Formglot's own go to the console. Any of them fails the test.
const logged: unknown[][] = [];
console.error = console.warn = (...parts) => logged.push(parts);
afterEach(() => expect(logged.splice(0)).toEqual([]));
