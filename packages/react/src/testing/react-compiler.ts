import { transformAsync } from '@babel/core';
import compiler from 'babel-plugin-react-compiler';

/** A Vite plugin that puts one test file through the React Compiler, as an app's build does its components. */
export function reactCompiler() {
  return {
    name: 'react-compiler',
    enforce: 'pre',
    async transform(source, id) {
      if (!id.includes('compiled.browser.test.tsx')) return undefined;
      const options = {
        filename: 'compiled.tsx',
        parserOpts: { plugins: ['jsx'] },
        plugins: [compiler],
        configFile: false,
      };
      return (await transformAsync(source, options)).code;
    },
  };
}
