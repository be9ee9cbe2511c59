package org.cuadro.files;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.hssf.OldExcelFormatException;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.openxml4j.util.ZipArchiveFakeEntry;
import org.apache.poi.openxml4j.util.ZipSecureFile;
import org.apache.poi.poifs.crypt.Decryptor;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.FileMagic;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.cuadro.wording.Refusal;

/**
 * Opens users' workbooks, or refuses them in one sentence. A workbook is read from a copy in memory, so its file is
 * neither held open nor altered. POI's parser rejects a document type, and with it every XML entity.
 */
public final class Spreadsheets {
    static final int MEGABYTE = 1 << 20;
    static final int MOST_MEGABYTES = 200;
    static final int MOST_BYTES = MOST_MEGABYTES * MEGABYTE;
    static final int MOST_PARTS = 20_000;

    /** The heap that POI takes for each byte of an .xls file, at most. */
    private static final int HEAP_PER_XLS_BYTE = 12;

    /** The share of the heap that one workbook may take. Nearer to all of it, the collector crawls. */
    private static final double HEAP_SHARE = 0.8;

    static {
        // The limit on the unpacked size stands in for POI's on the ratio, which honest workbooks exceed.
        ZipSecureFile.setMinInflateRatio(0);
        ZipSecureFile.setMaxEntrySize(MOST_BYTES);
        ZipSecureFile.setMaxFileCount(MOST_PARTS);
        ZipArchiveFakeEntry.setMaxEntrySize(MOST_BYTES);
    }

    private Spreadsheets() {}

    /** Refuses all but a whole, unencrypted .xlsx, .xlsm or .xls file within the limits, without building its cells. Whether they fit in the heap is checked only on opening it. */
    public static void requireReadable(byte[] bytes, String name) {
        heapNeeded(bytes, name);
    }

    /** Opens an .xlsx or .xlsm file. */
    public static XSSFWorkbook open(Path file) {
        if (open(read(file, file.toString()), file.toString()) instanceof XSSFWorkbook workbook) {
            return workbook;
        }
        throw new Refusal("files.old-format", file);
    }

    /** Opens the bytes of an .xlsx, .xlsm or .xls file, which refusals call by this name. */
    public static Workbook open(byte[] bytes, String name) {
        if (heapNeeded(bytes, name) > HEAP_SHARE * Runtime.getRuntime().maxMemory()) {
            throw outOfMemory(name);
        }
        try {
            InputStream in = new ByteArrayInputStream(bytes);
            return FileMagic.valueOf(bytes) == FileMagic.OOXML ? new XSSFWorkbook(in) : new HSSFWorkbook(in);
        } catch (EncryptedDocumentException e) {
            throw new Refusal("files.encrypted", name);
        } catch (OldExcelFormatException e) {
            throw new Refusal("files.old-format", name);
        } catch (IOException | RuntimeException e) {
            throw new Refusal("files.damaged", name);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(name);
        }
    }

    /** The refusal of a workbook that does not fit in the heap. */
    public static Refusal outOfMemory(String name) {
        return new Refusal("files.out-of-memory", name, Runtime.getRuntime().maxMemory() / MEGABYTE);
    }

    /** The refusal of a file that the system would not let us read. */
    public static Refusal unreadable(String name, IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return new Refusal("files.missing", name);
        }
        return failure instanceof AccessDeniedException
                ? new Refusal("files.not-allowed", name)
                : new Refusal("files.not-read", name, SafeFiles.reason(failure));
    }

    /** A workbook file's bytes. */
    public static byte[] read(Path file, String name) {
        if (Files.isDirectory(file)) {
            throw new Refusal("files.is-folder", name);
        }
        try (InputStream in = Files.newInputStream(file)) {
            if (Files.size(file) > MOST_BYTES) {
                throw new Refusal("files.too-large", name, MOST_MEGABYTES);
            }
            // A pipe has no size to go by.
            return in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw unreadable(name, e);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(name);
        }
    }

    private static long heapNeeded(byte[] bytes, String name) {
        if (bytes.length == 0) {
            throw new Refusal("files.empty", name);
        }
        if (bytes.length > MOST_BYTES) {
            throw new Refusal("files.too-large", name, MOST_MEGABYTES);
        }
        try {
            return switch (FileMagic.valueOf(bytes)) {
                case OOXML -> PackageSurvey.heapNeeded(bytes, name);
                case OLE2 -> heapNeededByXls(bytes, name);
                case BIFF2, BIFF3, BIFF4 -> throw new Refusal("files.old-format", name);
                default -> throw new Refusal("files.not-a-workbook", name);
            };
        } catch (Refusal e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new Refusal("files.damaged", name);
        } catch (OutOfMemoryError e) {
            throw outOfMemory(name);
        }
    }

    private static long heapNeededByXls(byte[] bytes, String name) throws IOException {
        try (POIFSFileSystem container = new POIFSFileSystem(new ByteArrayInputStream(bytes))) {
            DirectoryNode root = container.getRoot();
            if (root.hasEntryCaseInsensitive(Decryptor.DEFAULT_POIFS_ENTRY)) {
                throw new Refusal("files.encrypted", name);
            }
            if (!root.hasEntryCaseInsensitive("Workbook") && !root.hasEntryCaseInsensitive("Book")) {
                throw new Refusal("files.not-a-workbook", name);
            }
        }
        return (long) HEAP_PER_XLS_BYTE * bytes.length;
    }
}
