package org.tincture.web.compiler;

import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.Variable;
import org.teavm.model.instructions.InvocationType;
import org.teavm.model.instructions.InvokeInstruction;
import org.teavm.vm.spi.TeaVMHost;
import org.teavm.vm.spi.TeaVMPlugin;
import org.tincture.web.portable.Formats;

/** Runs inside the compiler, and sends calls to the {@link Corrections}. */
public final class Redirects implements TeaVMPlugin, ClassHolderTransformer {
    /** Jackson makes strings of ASCII digits with this old constructor. */
    private static final MethodReference STRING_WITH_HIGH_BYTE =
            new MethodReference(String.class, "<init>", byte[].class, int.class, int.class, int.class, void.class);

    private static final Set<String> USING_ORIGINALS = Set.of(Corrections.class.getName(), Formats.class.getName());

    /** By the owner and name of a method, and its types. An instance counts as the first parameter. */
    private final Map<MethodReference, MethodReference> corrections = new LinkedHashMap<>();

    @Override
    public void install(TeaVMHost host) {
        for (Method method : Corrections.class.getDeclaredMethods()) {
            Corrections.Of owner = method.getAnnotation(Corrections.Of.class);
            Class<?>[] types = Stream.concat(Stream.of(method.getParameterTypes()), Stream.of(method.getReturnType()))
                    .toArray(Class<?>[]::new);
            if (owner != null) {
                corrections.put(
                        new MethodReference(owner.value(), method.getName(), types),
                        new MethodReference(Corrections.class, method.getName(), types));
            }
        }
        host.add(this);
    }

    @Override
    public void transformClass(ClassHolder caller, ClassHolderTransformerContext context) {
        for (MethodHolder method : caller.getMethods()) {
            if (method.getProgram() != null && !USING_ORIGINALS.contains(caller.getName())) {
                for (BasicBlock block : method.getProgram().getBasicBlocks()) {
                    for (Instruction instruction : block) {
                        if (instruction instanceof InvokeInstruction call) {
                            redirect(call);
                        }
                    }
                }
            }
        }
    }

    private void redirect(InvokeInstruction call) {
        MethodReference called = call.getMethod();
        List<ValueType> types = new ArrayList<>(List.of(called.getSignature()));
        List<Variable> arguments = new ArrayList<>(call.getArguments());
        if (called.equals(STRING_WITH_HIGH_BYTE)) {
            call.setMethod(new MethodReference(String.class, "<init>", byte[].class, int.class, int.class, void.class));
            call.setArguments(arguments.get(0), arguments.get(2), arguments.get(3));
            return;
        }
        if (call.getInstance() != null) {
            types.add(0, ValueType.object(called.getClassName()));
            arguments.add(0, call.getInstance());
        }
        MethodReference correction = corrections.get(
                new MethodReference(called.getClassName(), called.getName(), types.toArray(ValueType[]::new)));
        if (correction != null) {
            call.setMethod(correction);
            call.setInstance(null);
            call.setType(InvocationType.SPECIAL);
            call.setArguments(arguments.toArray(Variable[]::new));
        }
    }
}
