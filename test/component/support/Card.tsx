import { Box, Text } from 'ink';

/** Uses what the form's own views do not: borders, two columns, wrapping and truncation. */
export function Card() {
  return (
    <Box borderStyle="round" borderColor="green" width={44} columnGap={1}>
      <Box width={14} flexShrink={0} flexDirection="column">
        <Text bold>日本語 👩‍👩‍👧 ❯</Text>
        <Text wrap="truncate">a label that is far too long</Text>
        <Text>{'no \x1b[2Jescape'}</Text>
      </Box>
      <Box borderStyle="single" flexGrow={1}>
        <Text>
          A sentence that is <Text color="red">too long for one line</Text> of its box, and so
          wraps.
        </Text>
      </Box>
    </Box>
  );
}
