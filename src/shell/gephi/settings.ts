/** What `:remote config` can change for Gephi. */
import { QueryError } from '../../values/errors.ts';
import { floatText } from '../../values/float-text.ts';

export const CHANNELS = ['r', 'g', 'b'] as const;

const decimal = (word: string) =>
  /^(\d+\.?\d*|\.\d+)[fd]?$/i.test(word) ? Number.parseFloat(word) : undefined;
const upTo = (most: number, n: number | undefined) => (n !== undefined && n <= most ? n : undefined);
const share = (word: string) => upTo(1, decimal(word));
const whole = (word: string) => (/^\d{1,9}$/.test(word) ? Number(word) : undefined);

function colour(text: string): number[] | undefined {
  const parts = text.replace(/^\[|\]$/g, '').split(',');
  const shares = parts.flatMap((part) => share(part.trim()) ?? []);
  return parts.length === 3 && shares.length === 3 ? shares : undefined;
}

export class GephiSettings {
  host = 'localhost';
  port = 8080;
  workspace = 'workspace1';
  stepDelay = 1000;
  startRGBColor = [0, 1, 0.5];
  colorToFade: (typeof CHANNELS)[number] = 'g';
  colorFadeRate = 0.7;
  sizeDecrementRate = 0.33;
  startSize = 10;

  get url(): string {
    return `http://${this.host}:${this.port}/${encodeURIComponent(this.workspace)}`;
  }

  set<Name extends SettingName>(name: Name, text: string): void {
    const [wanted, read] = READERS[name];
    const value = read(text);
    if (value === undefined) throw new QueryError(`Gephi's ${name} must be ${wanted}, not '${text}'`);
    Object.assign(this, { [name]: value });
  }

  /** The Gremlin Console's own line, spacing and all. */
  toString(): string {
    const shown = (n: number) => floatText(Math.fround(n));
    return (
      `Connection to Gephi - ${this.url} with stepDelay:${this.stepDelay}, ` +
      `startRGBColor:[${this.startRGBColor.map(shown).join(', ')}], colorToFade:${this.colorToFade}, ` +
      `colorFadeRate:${shown(this.colorFadeRate)}, startSize:${shown(this.startSize)},` +
      `sizeDecrementRate:${shown(this.sizeDecrementRate)}`
    );
  }
}

export type SettingName = Exclude<keyof GephiSettings, 'url' | 'set' | 'toString'>;

const isHost = (word: string) => /^([\w.-]+|\[[\da-f:]+\])$/i.test(word) && URL.canParse(`http://${word}`);

const READERS: {
  [Name in SettingName]: [wanted: string, (text: string) => GephiSettings[Name] | undefined];
} = {
  host: ['a name or an address', (word) => (isHost(word) ? word : undefined)],
  port: ['a whole number from 1 to 65535', (word) => upTo(65535, whole(word)) || undefined],
  workspace: ['a name', (word) => word || undefined],
  stepDelay: ['a whole number of milliseconds', whole],
  startRGBColor: ['three numbers from 0 to 1, as in [0.0,1.0,0.5]', colour],
  colorToFade: ['r, g or b', (word) => CHANNELS.find((channel) => channel === word[0]?.toLowerCase())],
  colorFadeRate: ['a number from 0 to 1', share],
  sizeDecrementRate: ['a number from 0 to 1', share],
  startSize: ['a number', decimal],
};

export const SETTING_NAMES = Object.keys(READERS) as SettingName[];
