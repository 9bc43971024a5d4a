import { createContext, use } from 'react';
import type { FormInput } from './form-input.ts';
import type { Project } from '../src/commit/project.ts';
import type { Device } from '../src/terminal/device.ts';

/** All that the form uses of the world outside it: the linter, git, the draft and the terminal. */
export interface Services {
  readonly project: Project;
  readonly input: FormInput;
  readonly device: Device;
}

export const ServicesContext = createContext<Services | undefined>(undefined);

/** Gives the services of the form that this component is in. */
export function useServices(): Services {
  const services = use(ServicesContext);
  if (!services) throw new Error('The form is not inside a ServicesContext.');
  return services;
}
