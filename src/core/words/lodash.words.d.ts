declare module "lodash.words" {
  export default function words(text: string): string[];
}
