import { expect, test } from 'vitest';
import { discordBot } from '../../loopback/bot.ts';
import { addUnusualCommands, LONG_MESSAGE } from '../../loopback/commands.ts';
import { EPHEMERAL } from '../../loopback/discord.ts';
import { DiscordUser, labelsOf, textOf } from '../../loopback/discord-user.ts';

addUnusualCommands();

async function chat() {
  const running = await discordBot();
  return { ...running, ada: new DiscordUser(running.discord) };
}

test('an attachment arrives as a file, beside the answer whose button asked for it', async () => {
  const { ada } = await chat();
  const answer = await ada.ask('crowded');
  const sheet = await ada.press(answer, /^Sheet/);
  expect(sheet.files).toEqual([{ name: 'M20_2_sheet.pdf', bytes: Buffer.from('%PDF-1.7') }]);
  expect(sheet).not.toBe(answer);
  expect(await ada.press(sheet, { id: 'en:/f M8' })).not.toBe(sheet);
  expect(textOf(await ada.ask('sheet', 'torn'))).toContain('could not send the file');
});

test('a repeated button is dropped, and one too long for its id is spelt out', async () => {
  const { ada } = await chat();
  const answer = await ada.ask('crowded');
  expect(labelsOf(answer)).toEqual(['Sheet']);
  expect(answer.embeds?.[0]?.fields?.[0]?.value).toBe(`Long: \`${LONG_MESSAGE}\``);
});

test('the text goes alone if drawing fails or Discord refuses the file', async () => {
  const { discord, ada } = await chat();
  expect(await ada.ask('smudged')).toMatchObject({ files: [], embeds: [{ description: '19.962' }] });
  discord.fault = ({ uploads }) =>
    uploads.length > 0 ? { status: 403, body: { code: 50013, message: '' } } : undefined;
  for (const _path of ['deferred', 'drawn already']) {
    const answer = await ada.ask('fit', 'M20x2-6g');
    expect([answer.files, textOf(answer)]).toEqual([[], expect.stringContaining('19.682')]);
  }
});

test('a command that throws gets a private apology, and stops nothing', async () => {
  const { ada, bot } = await chat();
  const apology = await ada.ask('broken', 'submarine');
  expect([apology.flags, textOf(apology)]).toEqual([EPHEMERAL, expect.stringContaining('could not answer')]);
  expect(textOf(await ada.ask('fit', 'M20x2-6g'))).toContain('19.682');
  expect(bot.stdout).not.toContain('submarine');
});

test('markdown, links and mentions stay text', async () => {
  const { ada } = await chat();
  const escaped = '\\<b>\\*a\\*\\</b> \\_b\\_ \\`c\\` \\[d\\](https\\://example.org) \\@everyone \\<\\@1> &amp;';
  expect(textOf(await ada.ask('echo'))).toBe(`${escaped}\n\\# ${escaped}\n\`\`\`\nˋˋˋ\n@everyone\n\`\`\``);
});

test('a page that its escapes would overflow is shown as code', async () => {
  const { ada } = await chat();
  expect((await ada.ask('stars')).embeds?.[0]?.description).toMatch(/^```\n[*\n]{2900,}```$/);
});
