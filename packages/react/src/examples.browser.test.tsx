// Chromium's `Intl` knows fewer languages than Node's.

import { locales } from '@formglot/messages';
import { expectExamplesToReadBack } from '@formglot/messages/testing/examples.ts';
import { test } from 'vitest';

test.each(locales)('every example reads back in %s', expectExamplesToReadBack);
