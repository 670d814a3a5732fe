;;; emacs.el --- Edits guide.md with the client that is named  -*- lexical-binding: t; -*-

;; EditorsIT compares the saved file.

(require 'cl-lib)
(package-initialize)

(setq intarsia-client (intern (pop command-line-args-left))
      lsp-auto-guess-root t
      lsp-enable-snippet nil
      lsp-response-timeout 90
      lsp-diagnostics-provider :flymake
      jsonrpc-default-request-timeout 90
      make-backup-files nil)
(load (expand-file-name "~/.emacs.d/init.el"))

(defun await (what condition)
  (let ((deadline (+ (float-time) 90)))
    (while (not (funcall condition))
      (when (> (float-time) deadline)
        (error "Timed out waiting for %s" what))
      (accept-process-output nil 0.1))))

(defun go-to (text)
  (goto-char (point-min))
  (search-forward text))

(defun eglot-p () (eq intarsia-client 'eglot))

;; Batch Emacs has no command loop, no idle time and no window to show a buffer in.
(defun end-command ()
  (run-hooks 'post-command-hook)
  (dolist (timer (copy-sequence timer-idle-list))
    (timer-event-handler timer)))

(switch-to-buffer (find-file-noselect "guide.md"))
(setq-local tab-width 2)
(setq-local standard-indent 2)
(setq-local indent-tabs-mode nil)

(await "the diagnostic"
       (lambda ()
         (end-command)
         (when (bound-and-true-p flymake-mode)
           (flymake-start)
           (go-to "const l")
           (cl-some (lambda (found)
                      (string-match-p "'number' is not assignable" (flymake-diagnostic-text found)))
                    (flymake-diagnostics (point))))))

(go-to "&& sub")
(let (shown)
  (if (eglot-p)
      (eglot-hover-eldoc-function (lambda (text &rest _) (setq shown text)))
    (save-window-excursion
      (lsp-describe-thing-at-point)
      (setq shown (with-current-buffer "*lsp-help*" (buffer-string)))))
  (await "the hover" (lambda () shown))
  (cl-assert (string-match-p "Adds the prices up" shown) t))

(go-to "tabl")
(completion-at-point)
(end-command)

(go-to "&& sub")
(if (eglot-p) (eglot-rename "total") (lsp-rename "total"))
(end-command)

(if (eglot-p) (eglot-format-buffer) (lsp-format-buffer))
(save-buffer)

(if (eglot-p)
    (eglot-shutdown (eglot-current-server) nil 30)
  (lsp-workspace-shutdown (car (lsp-workspaces))))
