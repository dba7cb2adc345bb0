// What a list is about, by its key, its heading or its class.
import { wordsOf } from './headings.js';

/**
 * `projects` and `work` say so outright, and a `discipline` is one sort of work, or one year's. What is `related`, such
 * as posts or clients, may be shown as projects where there is nothing better. What is `unrelated` hardly ever is.
 */
export type Topic = 'projects' | 'work' | 'discipline' | 'related' | 'unrelated';

const anyOf = (words: string): string => `(${words.trim().replace(/\s+/g, '|').replaceAll('_', ' ')})`;
const holding = (words: string, unspaced = '(?!)'): RegExp => new RegExp(`(^| )${anyOf(words)}( |$)|${unspaced}`, 'u');

const PROJECTS =
  anyOf(`\\S*projects? portfolios? \\S*projekte? projets? proyectos? projetos? progetti projecten projekty
  projekter portafolio проект[ыи] портфолио`);

/** The first that fits decides: "Team projects" are projects, but "Project team" and "Work experience" are not. */
const SIGNS: [Topic, RegExp][] = [
  ['unrelated', holding('drafts? hidden private unpublished')],
  ['projects', new RegExp(`(^| )${PROJECTS}( (data|list|items))?$|项目|專案|プロジェクト|프로젝트`, 'u')],
  [
    'unrelated',
    holding(
      `testimonials? reviews? quotes praise kind_words (clients?|people|customers|they|others)_(say|said|are_saying)
      recommendations? endorsements? team staff people members users founders logos partners sponsors trusted_by
      work(ed)?_with how_(i|we)_work faqs? pricing plans experiences? career jobs employment work_history education
      skills tech_stack technologies categories tags filters types breadcrumbs \\S*stimmen sagen bewertungen mitarbeiter
      \\S*erfahrung lebenslauf werdegang ausbildung kategorien temoignages avis equipe partenaires parcours
      testimonios opiniones equipo experiencias? depoimentos testimonianze recensioni esperienz[ae] отзывы команда опыт`,
      'お客様の声|评价',
    ),
  ],
  ['projects', holding(PROJECTS)],
  [
    'work',
    holding(
      `works? case_stud(y|ies) cases artworks? showcase creations arbeiten werke? travaux realisations oeuvres œuvres
      trabajos obras trabalhos lavori opere prace работы i_(ve_|have_)?(built|made)`,
      '作品|制作実績|작품',
    ),
  ],
  [
    'related',
    holding(`blogs? posts articles news journal writings? essays notes talks speaking podcasts? press awards events
      publications clients customers brands collaborators stockists friends blogroll bookmarks links resources reading services what_(i|we)_do features
      tools uses certificat\\S+ courses hobbies shop pages related included instagram kunden leistungen aktuelles
      neuigkeiten beitrage presse actualites clientes servicios servicos noticias articulos clienti servizi блог новости
      клиенты услуги`),
  ],
  [
    'discipline',
    holding(`(19|20)\\d\\d featured selected personal commercial commissions freelance open_source experiments galler(y|ies)
      galerie galeria galleria photos? photograph(s|y) fotos fotografi\\S+ portraits landscapes paintings? drawings?
      illustrations? prints? posters ceramics sculptures? installations art designs? branding identity editorial packaging
      web websites apps mobile games films? videos motion animations? architecture interiors malerei zeichnungen
      peintures dessins pinturas dibujos галерея`),
  ],
];

export function topicOf(text: string): Topic | undefined {
  const words = wordsOf(text.replace(/(\p{Ll})(\p{Lu}|\d)/gu, '$1 $2'));
  return SIGNS.find(([, sign]) => sign.test(words))?.[0];
}

export const isWork = (topic?: string): boolean => topic === 'projects' || topic === 'work';
export const isBesideWork = (topic?: string): boolean => topic === 'related' || topic === 'unrelated';

/** A name that ends as a job's does, or goes on to the employer. */
export const JOB_TITLE =
  /\b(designer|developer|engineer|intern|manager|director|consultant|analyst|assistant|founder|ceo|cto|lead|freelancer)($|,| (at|@|[–—|·-]) )/i;
