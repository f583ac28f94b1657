export { date, decimal, list, optional } from 'formglot/schema';
export * from '../../../scripts/size/sign-up.js';
