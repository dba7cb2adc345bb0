import type { ProjectInput, ProjectsInput } from '../config/project.js';
import type { Tuning } from '../config/tuning.js';

/** In a template a number is often typed as text, and a flag as a bare attribute. */
type InTemplate<Value> = [Value] extends [number]
  ? number | `${number}`
  : [Value] extends [boolean]
    ? boolean | '' | 'true' | 'false'
    : Value;

type TuningProps = { [Key in Exclude<keyof Tuning, 'autoplace'>]?: InTemplate<Tuning[Key]> | null };

/** What a template may give `<resonance-field>`. */
export interface FieldProps extends TuningProps {
  autoplace?: InTemplate<number> | boolean | '' | null;
  projects?: ProjectsInput;
}

/** The same, with the names that differ as attributes. */
export interface FieldAttributes extends FieldProps {
  'deep-links'?: FieldProps['deepLinks'];
  'fade-base'?: FieldProps['fadeBase'];
  'head-start'?: FieldProps['headStart'];
  'max-nodes'?: FieldProps['maxNodes'];
}

/** What a template may give `<resonance-project>`. */
export interface ProjectProps extends Partial<Omit<ProjectInput, 'weight'>> {
  weight?: InTemplate<number> | null;
}

/** `node-placed` as `NodePlaced`. */
export type PascalCase<Name> = Name extends `${infer First}-${infer Second}`
  ? `${Capitalize<First>}${Capitalize<Second>}`
  : never;
