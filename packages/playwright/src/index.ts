export { type AnswerOptions, answerWithProblems, type GivenProblem } from './answer-with-problems.ts';
export { type FillOptions, type FormValues, fillForm } from './fill-form.ts';
export { expect, type FormglotMatchers, type MatcherOptions, matchers, type TextOrCode } from './matchers.ts';
