/**
 * The parser.
 *
 * <ul>
 *   <li>{@code Lexer} cuts {@code Token}s from {@code Characters}, and {@code ExpressionParser} makes an
 *       {@code Expression} by a {@code Vocabulary}, with {@code Constants} and {@code Angles}. A fault is a {@code PlacedFault}, which may
 *       quote an {@code Excerpt}.
 *   <li>{@code Inference} finds the variables, in {@code NaturalOrder}, and the field; {@code FieldNames} and
 *       {@code AdjoinedFields} read one that is named.
 *   <li>{@code Evaluator} multiplies out, with {@code SquareRoots}, within the {@code InputLimits}. All reading is
 *       charged to the request's {@code Budget}, arithmetic by its {@code Costs}.
 *   <li>Brackets have {@code BracketSyntax}, {@code BracketEvaluator} and {@code CayleyPrinter}; {@code TextLists}
 *       splits lists.
 * </ul>
 */
package dev.noether.algebra.notation.internal;
