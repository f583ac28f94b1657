'use client';
import type { Controls } from 'formglot/react';
import { Checkbox } from './checkbox';
import { Input } from './input';
import { Select } from './select';

export const controls: Controls = { text: Input, select: Select, checkbox: Checkbox };
