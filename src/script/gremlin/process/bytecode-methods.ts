import { Bytecode, type Instruction, instructionText } from '../../../bytecode/bytecode.ts';
import { ValueObject } from '../../../values/value.ts';
import { methodTable } from '../../methods.ts';

class InstructionView extends ValueObject {
  constructor(readonly instruction: Instruction) {
    super();
  }

  get typeName(): string {
    return 'Instruction';
  }

  toString(): string {
    return instructionText(this.instruction);
  }
}

const viewsOf = (instructions: readonly Instruction[]) =>
  instructions.map((each) => new InstructionView(each));

export const bytecodeMethods = methodTable((value) => value instanceof Bytecode, {
  getSourceInstructions: (self) => viewsOf(self.sources),
  getStepInstructions: (self) => viewsOf(self.steps),
  getInstructions: (self) => viewsOf([...self.sources, ...self.steps]),
  isEmpty: (self) => self.sources.length + self.steps.length === 0,
  clone: (self) => new Bytecode(self.sources, self.steps),
});

export const instructionMethods = methodTable((value) => value instanceof InstructionView, {
  getOperator: (self) => self.instruction.name,
  getArguments: (self) => [...self.instruction.args],
});
