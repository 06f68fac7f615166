// The worked examples of each machine's manual. Each file's first two lines give its title and its section.

const FILES = import.meta.glob<string>('../../../demos/manual/*/*', { eager: true, query: '?raw', import: 'default' });

export interface Example {
  name: string;
  title: string;
  section: string;
  text: string;
}

export function examplesFor(machine: string): Example[] {
  const own = Object.entries(FILES).filter(([path]) => path.includes(`/manual/${machine}/`));
  return own.map(([path, text]) => {
    const heading = (key: string): string => new RegExp(`^. ${key}: (.*)`, 'm').exec(text)?.[1] ?? '';
    return { name: path.slice(path.lastIndexOf('/') + 1), title: heading('title'), section: heading('section'), text };
  });
}
