export { valibotResolver } from '@hookform/resolvers/valibot';
export { createInstance } from 'i18next';
export { useForm } from 'react-hook-form';
export { initReactI18next, useTranslation } from 'react-i18next';
export { email, minLength, nonEmpty, object, pipe, safeParse, string, trim } from 'valibot';
