package org.cuadro.addin.libreoffice;

import static org.objectweb.asm.Opcodes.ACC_ABSTRACT;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.V17;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.cuadro.function.NamedFunction;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.commons.Method;

/**
 * The UNO interface with a method for each function, in IDL and as a Java class, and the class that implements it.
 * They are written as bytecode because UNO finds methods by reflection and the user has no compiler.
 */
final class UnoClasses {
    /** Named as texts: loading these classes takes LibreOffice's library, which only LibreOffice has. */
    static final String BASE = "org.cuadro.addin.libreoffice.CalcAddIn";

    static final String INTERFACE = "org.cuadro.addin.libreoffice.XFunctions";
    static final String IMPLEMENTATION = "org.cuadro.addin.libreoffice.Functions";

    private UnoClasses() {}

    /** The types of arguments and results. Calc lets an argument be left out only if its type is {@code any}. */
    private enum UnoType {
        ANY("any", Object.class),
        CELLS("sequence< sequence< any > >", Object[][].class);

        private final String idl;
        private final Class<?> java;

        UnoType(String idl, Class<?> java) {
            this.idl = idl;
            this.java = java;
        }

        static UnoType result(NamedFunction function) {
            return function.returns() == NamedFunction.Returns.ARRAY ? CELLS : ANY;
        }

        static List<UnoType> arguments(NamedFunction function) {
            return function.parameters().stream()
                    .map(parameter -> parameter.isOptional() ? ANY : CELLS)
                    .toList();
        }
    }

    /** An argument's name within UNO, where its own may be a keyword or have a forbidden underscore. */
    static String argumentName(int position) {
        return String.format(Locale.ROOT, "p%02d", position);
    }

    static String idl(List<NamedFunction> functions) {
        StringBuilder methods = new StringBuilder();
        for (NamedFunction function : functions) {
            List<String> arguments = new ArrayList<>();
            for (UnoType type : UnoType.arguments(function)) {
                arguments.add("[in] " + type.idl + " " + argumentName(arguments.size()));
            }
            methods.append("    " + UnoType.result(function).idl + " " + function.name() + "("
                    + String.join(", ", arguments) + ");\n");
        }
        return "module org { module cuadro { module addin { module libreoffice {\n"
                + "  interface XFunctions : com::sun::star::uno::XInterface {\n"
                + methods
                + "  };\n}; }; }; };\n";
    }

    /** The interface, with the table {@code UNOTYPEINFO} that gives UNO the methods' order in the IDL. */
    static byte[] interfaceClass(List<NamedFunction> functions) {
        Type self = type(INTERFACE);
        Type info = type("com.sun.star.lib.uno.typeinfo.TypeInfo");
        Type methodInfo = type("com.sun.star.lib.uno.typeinfo.MethodTypeInfo");
        Type table = Type.getType("[" + info.getDescriptor());
        ClassWriter writer =
                start(ACC_INTERFACE | ACC_ABSTRACT, INTERFACE, "java.lang.Object", "com.sun.star.uno.XInterface");
        writer.visitField(ACC_PUBLIC | ACC_STATIC | ACC_FINAL, "UNOTYPEINFO", table.getDescriptor(), null, null)
                .visitEnd();
        for (NamedFunction function : functions) {
            new GeneratorAdapter(ACC_PUBLIC | ACC_ABSTRACT, method(function), null, null, writer).endMethod();
        }
        GeneratorAdapter code =
                new GeneratorAdapter(ACC_STATIC, Method.getMethod("void <clinit>()"), null, null, writer);
        code.push(functions.size());
        code.newArray(info);
        for (int position = 0; position < functions.size(); position++) {
            code.dup();
            code.push(position);
            code.newInstance(methodInfo);
            code.dup();
            code.push(functions.get(position).name());
            code.push(position);
            code.push(0);
            code.invokeConstructor(methodInfo, Method.getMethod("void <init>(String, int, int)"));
            code.arrayStore(info);
        }
        code.putStatic(self, "UNOTYPEINFO", table);
        code.returnValue();
        code.endMethod();
        return writer.toByteArray();
    }

    /** The class whose every method is {@code return call(position, new Object[] {arguments})}. */
    static byte[] implementationClass(List<NamedFunction> functions) {
        ClassWriter writer = start(ACC_FINAL | ACC_SUPER, IMPLEMENTATION, BASE, INTERFACE);
        Method noArguments = Method.getMethod("void <init>()");
        GeneratorAdapter constructor = new GeneratorAdapter(ACC_PUBLIC, noArguments, null, null, writer);
        constructor.loadThis();
        constructor.invokeConstructor(type(BASE), noArguments);
        constructor.returnValue();
        constructor.endMethod();
        for (int position = 0; position < functions.size(); position++) {
            Method method = method(functions.get(position));
            GeneratorAdapter code = new GeneratorAdapter(ACC_PUBLIC, method, null, null, writer);
            code.loadThis();
            code.push(position);
            code.loadArgArray();
            code.invokeVirtual(type(BASE), Method.getMethod("Object call(int, Object[])"));
            code.checkCast(method.getReturnType());
            code.returnValue();
            code.endMethod();
        }
        return writer.toByteArray();
    }

    static String internalName(String className) {
        return className.replace('.', '/');
    }

    private static ClassWriter start(int access, String name, String parent, String implemented) {
        ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
        String[] interfaces = {internalName(implemented)};
        writer.visit(V17, ACC_PUBLIC | access, internalName(name), null, internalName(parent), interfaces);
        return writer;
    }

    private static Method method(NamedFunction function) {
        Type[] arguments = UnoType.arguments(function).stream()
                .map(type -> Type.getType(type.java))
                .toArray(Type[]::new);
        return new Method(function.name(), Type.getType(UnoType.result(function).java), arguments);
    }

    private static Type type(String className) {
        return Type.getObjectType(internalName(className));
    }
}
