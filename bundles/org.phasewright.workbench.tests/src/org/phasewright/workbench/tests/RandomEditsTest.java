package org.phasewright.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.eclipse.gef.commands.CommandStack;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.phasewright.api.OpenOptions;
import org.phasewright.diagram.Layout;
import org.phasewright.editor.document.Document;
import org.phasewright.editor.document.Edits;
import org.phasewright.editor.document.Fragment;
import org.phasewright.editor.document.Loaded;
import org.phasewright.editor.document.NewElements;
import org.phasewright.model.Bus;
import org.phasewright.model.Element;
import org.phasewright.model.Feeder;
import org.phasewright.model.FeederPackage.Literals;
import org.phasewright.model.Link;
import org.phasewright.model.Protection;
import org.phasewright.model.elements.Attachments;
import org.phasewright.model.elements.Elements;
import org.phasewright.model.elements.Property;
import org.phasewright.model.problems.InvalidInputException;
import org.phasewright.solver.Progress;
import org.phasewright.testing.Fixtures;
import org.phasewright.workbench.Feeders;

@ExtendWith(CleanWorkbench.class)
class RandomEditsTest {
    private final Random random = new Random(11);

    @TempDir
    Path folder;

    @Test
    void undoingAllGivesTheSameFileAndSoDoesRedoing() throws Exception {
        User user =
                new User(Feeders.open(Fixtures.everyElementPath().toString()).orElseThrow());
        String first = saved(user);
        for (int i = 0; i < 150; i++) {
            String before = user.xmi();
            try {
                edit(user);
            } catch (InvalidInputException refused) {
                assertEquals(before, user.xmi(), refused.getMessage());
            }
            Stream.concat(Elements.all(user.feeder(), Protection.class).stream(), user.feeder().getMoveCosts().stream())
                    .forEach(each -> assertTrue(
                            user.document().holds(Attachments.host(each).orElse(null)), each::toString));
            if (i % 10 == 0) {
                user.errors();
            }
        }
        String last = saved(user);
        CommandStack stack = user.document().stack();
        int undone = 0;
        for (; stack.canUndo(); undone++) {
            stack.undo();
        }
        assertTrue(undone > 80);
        assertEquals(first, saved(user));
        while (stack.canRedo()) {
            stack.redo();
        }
        assertEquals(last, saved(user));
        assertEquals(
                last,
                new User(Feeders.show(Loaded.read(
                                folder.resolve("edited.feeder").toString(), new OpenOptions(), Progress.NONE)))
                        .xmi());
    }

    private String saved(User user) throws IOException {
        Path file = folder.resolve("edited.feeder");
        assertTrue(user.document().file().saveTo(Feeders.shell(), file));
        return Files.readString(file);
    }

    private <T> T any(List<T> list) {
        return list.get(random.nextInt(list.size()));
    }

    private void edit(User user) {
        Document document = user.document();
        Feeder feeder = user.feeder();
        Element element = any(Elements.all(feeder, Element.class));
        Bus bus = any(feeder.getBuses());
        switch (random.nextInt(11)) {
            case 0 ->
                document.edit(
                        "Add",
                        () -> Layout.put(
                                (Bus) NewElements.add(feeder, Literals.BUS), random.nextInt(900), random.nextInt(900)));
            case 1 ->
                document.edit(
                        "Add",
                        () -> NewElements.shunt(
                                feeder,
                                any(List.of(Literals.LOAD, Literals.GENERATOR, Literals.CAPACITOR, Literals.SOURCE)),
                                bus));
            case 2 ->
                document.edit(
                        "Add",
                        () -> NewElements.link(
                                feeder,
                                any(List.of(Literals.LINE, Literals.SWITCH, Literals.TRANSFORMER, Literals.REGULATOR)),
                                bus,
                                any(feeder.getBuses())));
            case 3 -> Edits.delete(document, List.of(element));
            case 4 -> document.edit("Move", () -> Edits.move(feeder, List.of(bus), each -> new int[] {30, -20}));
            case 5 ->
                document.edit(
                        "Reconnect",
                        () -> NewElements.reconnect(any(Elements.all(feeder, Link.class)), random.nextInt(2), bus));
            case 6 -> {
                document.select(List.of(bus, element));
                new Fragment(document).pasteInto(document);
            }
            case 7 ->
                Edits.protect(
                        document,
                        any(List.of(Literals.FUSE, Literals.RECLOSER, Literals.RELAY)),
                        List.of(any(Elements.all(feeder, Link.class))));
            case 8 -> user.setMoveCost(any(Elements.all(feeder, Link.class)), any(List.of("50", "120", "")));
            default ->
                user.set(
                        element,
                        any(Property.visible(element.eClass())).feature(),
                        any(List.of("1", "2.5", "-1", "", "ab", "true", bus.getName())));
        }
    }
}
