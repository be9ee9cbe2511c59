package org.cuadro.addin.libreoffice;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.cuadro.addin.Packed;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;

/** Finds the classes that the extension must carry by following the references in their bytecode. */
final class EngineClasses {
    private static final List<String> CARRIED = List.of("org/cuadro/", "org/apache/commons/math3/");

    private EngineClasses() {}

    /** The class files of Cuadro and Commons Math that this class leads to, itself included, by path. */
    static Map<String, byte[]> reachedFrom(String className) {
        Map<String, byte[]> found = new TreeMap<>();
        Deque<String> waiting = new ArrayDeque<>(List.of(UnoClasses.internalName(className)));
        Remapper collector = new Remapper(Opcodes.ASM9) {
            @Override
            public String map(String name) {
                if (CARRIED.stream().anyMatch(name::startsWith)) {
                    waiting.add(name);
                }
                return name;
            }
        };
        while (!waiting.isEmpty()) {
            String path = waiting.remove() + ".class";
            if (!found.containsKey(path)) {
                byte[] bytes = Packed.bytes(path);
                found.put(path, bytes);
                new ClassReader(bytes).accept(new ClassRemapper(new ClassWriter(0), collector), ClassReader.SKIP_DEBUG);
            }
        }
        return found;
    }
}
